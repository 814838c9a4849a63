import { html } from 'lit';
import { attempt } from '../base/errors.js';
import type { Display, FormatterTools } from '../contract/formatter.js';
import type { Place } from '../contract/place.js';
import { createColumn, type Column } from '../fields/column.js';
import type { FieldRule } from '../fields/guesses/field-rule.js';
import type { Sample } from '../fields/type/sample.js';
import { isWebUrl } from '../guess/addresses.js';
import { MASK } from '../guess/secrets/text.js';
import { shorten } from '../i18n/shorten.js';
import { isolate } from '../lit/bidi.js';
import { isDisclosure } from '../lit/disclosure.js';
import { humanize, phraseOf } from '../values/words.js';
import { UNIT } from '../vocabulary/overview.js';
import { isMostly, type Candidate } from './candidate.js';
import { isOpaque } from './codes.js';
import { bareMoney } from './units.js';

/* The cells and headings of an overview, which are quieter than those of a plain table. */

export const AS_BADGE = { as: 'enum', badge: true };

const isShortWords = (value: unknown): boolean =>
  typeof value === 'string' &&
  value.length <= 32 &&
  /^\p{L}/u.test(value) &&
  !value.includes(MASK) &&
  !/[:/@]/.test(value);

const badge: FieldRule = {
  name: 'badge',
  reason: 'a status or a category',
  match: () => (value) => (isShortWords(value) ? { as: AS_BADGE } : undefined),
};

export function suitsBadge(candidate: Candidate): boolean {
  return !candidate.column.setup.custom && isMostly(candidate, isShortWords);
}

/** The same column with its words as badges. Its filter and its sort then go by those words too. */
export function withBadges({ field }: Column, sample: Sample, tools: FormatterTools): Column {
  return createColumn({ ...field, rules: [badge] }, sample, tools);
}

/** A column's heading, without a unit that each of its cells shows. */
export function calmLabel({ label, field, type }: Column): string {
  const rule = type.traits.rule?.name ?? '';
  if (label !== humanize(field.key) || !/duration|size|money/.test(rule)) return label;
  const currencies =
    rule === 'money' ? type.examples.map(({ value, record }) => type.money!(value, record)?.currency) : [];
  if (currencies.includes(undefined)) return label;
  const hasCode = phraseOf(label).endsWith(` ${currencies[0]?.toLowerCase()}`);
  return label.replace(hasCode ? / (?:in )?\w+$/ : UNIT, '');
}

/** Text with its middle out of sight. It is still in the page, so that the whole is copied and found. */
function cutInMiddle(text: string, from: number, to: number, start = 0): unknown {
  const [lead, head, middle, tail] = [
    text.slice(0, start),
    text.slice(start, from),
    text.slice(from, to),
    text.slice(to),
  ];
  return html`<bdi class="view-short" title=${text}><span>${lead}</span>${head}<span class=${middle ? 'view-cut' : ''}>${middle}</span>${tail}</bdi>`;
}

/** The host of a URL and the end of its path, which is where two from one site differ. */
function shortUrl(url: string): unknown {
  const start = url.indexOf('//') + 2;
  const host = url.indexOf('/', start) + 1 || url.length;
  return cutInMiddle(url, host, url.length - host > 30 ? url.length - 24 : host, start);
}

const shortLinks = new WeakMap<FormatterTools, Display>();

/** Shows a URL as a short link. It is prepared once, and not for each cell. */
function shortLink(tools: FormatterTools): Display {
  if (!shortLinks.has(tools)) shortLinks.set(tools, tools.prepareGuess({ as: 'link', text: shortUrl }));
  return shortLinks.get(tools)!;
}

/** More than any cell has room for. A browser lays out all of a text, however little of it shows. */
const LONGEST_LINE = 300;

/** A cell on one line, with nothing to open: the whole value is in the record. */
export function lineOf(column: Column, row: unknown, place: Place, tools: FormatterTools): unknown {
  const { field } = column;
  const [value, { display, custom }] = [field.value(row), field.setup(row)];
  if (
    typeof value === 'string' &&
    !custom &&
    !tools.rules.some((rule) => attempt(() => rule.test(value, place, tools)))
  ) {
    if (isOpaque(value) && display.text(value, place) === value)
      return cutInMiddle(value, 8, value.length - 4);
    if (isWebUrl(value) && display.meaning(value, place)?.kind === 'url' && !value.includes(MASK))
      return shortLink(tools).content(value, place);
    if (value.length > LONGEST_LINE) return isolate(shorten(display.text(value, place), LONGEST_LINE));
  }
  const money = custom || tools.rules.length ? undefined : bareMoney(column, value, row);
  if (money) return isolate(money);
  const content = display.content(value, place);
  return isDisclosure(content) ? isolate(String(content)) : content;
}
