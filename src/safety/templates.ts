import { html, type TemplateResult } from 'lit';
import { boundedCache } from '../base/cache.js';
import { assertOption } from '../base/errors.js';
import type { RawOptions } from '../base/raw-options.js';

/*
 * Lit templates whose shape is known only at run time. Unlike a directive that spreads attributes,
 * they render on the server. Names must be vetted first; values are bound or escaped.
 */

/** What a template draws. Its values are those of the `bound` attributes, then its content or its cells'. */
export interface Shape {
  readonly tag: string;
  readonly fixed: RawOptions;
  readonly bound?: readonly string[];
  readonly cells?: readonly Shape[];
}

/** Stands for a binding in a template's source. `escape` lets none through. */
const SLOT = '\0';

const EMPTY = /^(?:img|input|br|hr)$/;

const sources = boundedCache<string, TemplateStringsArray>();
/** A symbol, so that no data can pass for a template with a shape. */
const SHAPE = Symbol();

const escape = (value: unknown): string =>
  String(value).replace(/[^\w \x80-\uffff]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function sourceOf({ tag, fixed, bound = [], cells }: Shape): string {
  const written = Object.entries(fixed).map(([name, value]) => ` ${name}="${escape(value)}"`);
  const open = `<${tag}${written.join('')}${bound.map((name) => ` ${name}=${SLOT}`).join('')}>`;
  return EMPTY.test(tag) ? open : `${open}${cells?.map(sourceOf).join('') ?? SLOT}</${tag}>`;
}

/** Lit keeps DOM only while it is given the same strings array, so equal sources share one. */
function stringsOf(source: string, shape?: Shape): TemplateStringsArray {
  return sources(source, () => {
    const strings = source.split(SLOT);
    return Object.assign(strings, { raw: strings, [SHAPE]: shape });
  });
}

/** The shape of a row, or of one of the elements that most cells hold. */
export function shapeOf(content: unknown): Shape | undefined {
  return (content as { strings?: { [SHAPE]?: Shape } } | undefined)?.strings?.[SHAPE];
}

/** One element, with some attributes fixed and some bound. A name that starts with `@` binds a listener. */
export function elementTemplate(
  tag: string,
  fixed: RawOptions,
  bound: readonly string[] = [],
): (values: unknown[], content: unknown) => TemplateResult {
  assertOption(
    /^(?!script|style)[a-z][a-z\d-]*$/.test(tag),
    'tag',
    'the name of an element that shows something',
  );
  const shape = { tag, fixed, bound };
  const strings = stringsOf(sourceOf(shape), /^(?:a|time|bdi|button)$/.test(tag) ? shape : undefined);
  const empty = EMPTY.test(tag);
  return (values, content) => (empty ? html(strings, ...values) : html(strings, ...values, content));
}

/** A table row whose cells have these attributes. The values of `bound` come before the cells' contents. */
export function rowTemplate(
  cells: readonly RawOptions[],
  fixed: RawOptions = {},
  bound: readonly string[] = [],
): (values: unknown[]) => TemplateResult {
  const shape = { tag: 'tr', fixed, bound, cells: cells.map((cell) => ({ tag: 'td', fixed: cell })) };
  const strings = stringsOf(sourceOf(shape), shape);
  return (values) => html(strings, ...values);
}

/** An element and the template it holds, as one. Lit moves a template's nodes once for each level. */
export function flattened({ strings, values }: TemplateResult): TemplateResult {
  const inner = values.at(-1) as TemplateResult;
  const source = strings.slice(0, -1).join(SLOT) + inner.strings.join(SLOT) + strings.at(-1);
  return html(stringsOf(source), ...values.slice(0, -1), ...inner.values);
}
