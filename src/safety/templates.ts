import { html, type TemplateResult } from 'lit';
import type { Bag } from '../core/contract.js';
import { need } from '../core/errors.js';
import { boundedCache } from '../core/memo.js';

/*
 * Lit templates whose shape is known only at run time. Unlike a directive that spreads attributes,
 * they render on the server. Names must be vetted first; values are bound or escaped.
 */

/** What a template draws. Its values are those of the `bound` attributes, then its content or its cells'. */
export interface Shape {
  readonly tag: string;
  readonly fixed: Bag;
  readonly bound?: readonly string[];
  readonly cells?: readonly Shape[];
}

/** Stands for a binding in a template's source. `escape` lets none through. */
const SLOT = '\0';
const EMPTY = /^(?:img|input|br|hr)$/;

const sources = boundedCache<string, TemplateStringsArray>();
const shapes = new WeakMap<object, Shape>();

const escape = (value: unknown): string =>
  String(value).replace(/[^\w \x80-\uffff]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function sourceOf({ tag, fixed, bound = [], cells }: Shape): string {
  const written = Object.entries(fixed).map(([name, value]) => ` ${name}="${escape(value)}"`);
  const open = `<${tag}${written.join('')}${bound.map((name) => ` ${name}=${SLOT}`).join('')}>`;
  return EMPTY.test(tag) ? open : `${open}${cells?.map(sourceOf).join('') ?? SLOT}</${tag}>`;
}

/** Lit keeps DOM only while it is given the same strings array, so equal sources share one. */
function stringsOf(shape: Shape): TemplateStringsArray {
  return sources(sourceOf(shape), (source) => {
    const strings = source.split(SLOT);
    if (/^(?:tr|a|time|bdi)$/.test(shape.tag)) shapes.set(strings, shape);
    return Object.assign(strings, { raw: strings });
  });
}

/** The shape of a row, or of one of the elements that most cells hold. */
export function shapeOf(content: unknown): Shape | undefined {
  return shapes.get((content as TemplateResult | undefined)?.strings as object);
}

/** One element, with some attributes fixed and some bound. A name that starts with `@` binds a listener. */
export function elementTemplate(
  tag: string,
  fixed: Bag,
  bound: readonly string[] = [],
): (values: unknown[], content: unknown) => TemplateResult {
  need(/^(?!script|style)[a-z][a-z\d-]*$/.test(tag), 'tag', 'the name of an element that shows something');
  const [strings, empty] = [stringsOf({ tag, fixed, bound }), EMPTY.test(tag)];
  return (values, content) => (empty ? html(strings, ...values) : html(strings, ...values, content));
}

/** A table row whose cells have these attributes. The values of `bound` come before the cells' contents. */
export function rowTemplate(
  cells: readonly Bag[],
  fixed: Bag = {},
  bound: readonly string[] = [],
): (values: unknown[]) => TemplateResult {
  const strings = stringsOf({ tag: 'tr', fixed, bound, cells: cells.map((fixed) => ({ tag: 'td', fixed })) });
  return (values) => html(strings, ...values);
}
