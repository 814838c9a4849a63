import { html, type TemplateResult } from 'lit';
import type { Bag } from '../core/contract.js';
import { need } from '../core/errors.js';
import { boundedCache } from '../core/memo.js';

/*
 * Lit templates whose shape is known only at run time. Unlike a directive that spreads attributes,
 * they render on the server. Names must be vetted first; values are bound or escaped.
 */

const shapes = boundedCache<string, TemplateStringsArray>();

/** Stands for a binding in a template's source. `escape` lets none through. */
const SLOT = '\0';
/** The strings of single elements, which can be written into a row's. */
const elements = new WeakSet<object>();

/** Lit keeps DOM only while it is given the same strings array, so equal sources share one. */
function shapeOf(source: string): TemplateStringsArray {
  return shapes(source, () => {
    const strings = source.split(SLOT);
    return Object.assign(strings, { raw: strings });
  });
}

const escape = (value: unknown): string =>
  String(value).replace(/[^\w \x80-\uffff]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function openTag(tag: string, fixed: Bag, bound: readonly string[] = []): string {
  const written = Object.entries(fixed).map(([name, value]) => ` ${name}="${escape(value)}"`);
  return `<${tag}${written.join('')}${bound.map((name) => ` ${name}=${SLOT}`).join('')}>`;
}

/** One element, with some attributes fixed and some bound. A name that starts with `@` binds a listener. */
export function elementTemplate(
  tag: string,
  fixed: Bag,
  bound: readonly string[] = [],
): (values: unknown[], content: unknown) => TemplateResult {
  need(/^(?!script|style)[a-z][a-z\d-]*$/.test(tag), 'tag', 'the name of an element that shows something');
  const empty = /^(?:img|input|br|hr)$/.test(tag);
  const strings = shapeOf(openTag(tag, fixed, bound) + (empty ? '' : `${SLOT}</${tag}>`));
  if (tag === 'a' || tag === 'time') elements.add(strings);
  return (values, content) => (empty ? html(strings, ...values) : html(strings, ...values, content));
}

function elementIn(content: unknown): TemplateStringsArray | undefined {
  const strings = typeof content === 'object' ? (content as TemplateResult | null)?.strings : undefined;
  return strings && elements.has(strings) ? strings : undefined;
}

/**
 * A whole table row as one template, as it would be written by hand: the cells' attributes are
 * fixed, and so are the links and times of the first row, for every row that has the same ones.
 * The values of `rowAttributes` come before the cells' contents.
 */
export function rowTemplate(
  cells: readonly Bag[],
  row: Bag = {},
  rowAttributes: readonly string[] = [],
): (values: unknown[]) => TemplateResult {
  const shapeWith = (inner: readonly (TemplateStringsArray | undefined)[]): TemplateStringsArray => {
    const tags = cells.map(
      (cell, at) => `${openTag('td', cell)}${inner[at + rowAttributes.length]?.join(SLOT) ?? SLOT}</td>`,
    );
    return shapeOf(`${openTag('tr', row, rowAttributes)}${tags.join('')}</tr>`);
  };
  const general = shapeWith([]);
  let usual: { inner: (TemplateStringsArray | undefined)[]; strings: TemplateStringsArray } | undefined;
  return (values) => {
    usual ??= { inner: values.map(elementIn), strings: shapeWith(values.map(elementIn)) };
    const flat: unknown[] = [];
    for (let at = 0; at < values.length; at++) {
      const [value, strings] = [values[at] as TemplateResult | undefined, usual.inner[at]];
      if (!strings) flat.push(value);
      else if (value?.strings === strings) flat.push(...value.values);
      else return html(general, ...values);
    }
    return html(usual.strings, ...flat);
  };
}
