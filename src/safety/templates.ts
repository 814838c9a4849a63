import { html, nothing, type TemplateResult } from 'lit';
import type { Bag } from '../core/contract.js';
import { need } from '../core/errors.js';
import { boundedCache } from '../core/memo.js';

/*
 * Lit templates whose shape is known only at run time. Unlike a directive that spreads attributes,
 * they render on the server. Names must be vetted first; values are bound or escaped.
 */

const shapes = boundedCache<string, TemplateStringsArray>();

/** Lit keeps DOM only while it is given the same strings array, so equal shapes share one. */
function shape(key: string, pieces: () => string[]): TemplateStringsArray {
  return shapes(key, () => {
    const strings = pieces();
    return Object.assign(strings, { raw: strings });
  });
}

/** One element. A name that starts with `@` binds a listener. */
export function element(tag: string, attributes: Bag, content: unknown): TemplateResult {
  const names = Object.keys(attributes);
  const empty = /^(?:img|input|br|hr)$/.test(tag);
  const strings = shape(`${tag} ${names.join(' ')}`, () => {
    need(/^(?!script|style)[a-z][a-z\d-]*$/.test(tag), 'tag', 'the name of an element that shows something');
    const open = [...names.map((name) => ` ${name}=`), '>'];
    open[0] = `<${tag}${open[0]}`;
    return empty ? open : [...open, `</${tag}>`];
  });
  const values = names.map((name) => attributes[name] ?? nothing);
  return empty ? html(strings, ...values) : html(strings, ...values, content);
}

const escape = (value: unknown): string =>
  String(value).replace(/[^\w \x80-\uffff]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/**
 * A whole table row as one template, with the cells' attributes written in. That is one template
 * instance a row and one binding a cell, as in a table written by hand.
 */
export function rowTemplate(
  cells: readonly Bag[],
  rowAttributes: readonly string[] = [],
): (values: unknown[]) => TemplateResult {
  const tags = cells.map(
    (cell) =>
      `<td${Object.entries(cell)
        .map(([name, value]) => ` ${name}="${escape(value)}"`)
        .join('')}>`,
  );
  const source = `<tr part="row"${rowAttributes.map((name) => ` ${name}=\0`).join('')}>${tags.map((tag) => `${tag}\0</td>`).join('')}</tr>`;
  const strings = shape(source, () => source.split('\0'));
  return (values) => html(strings, ...values);
}
