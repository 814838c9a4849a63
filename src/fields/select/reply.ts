import { html, nothing } from 'lit';
import { attempt } from '../../base/errors.js';
import { intl } from '../../base/intl.js';
import { resolve } from '../../contract/adapter.js';
import type { FormatterTools } from '../../contract/formatter.js';
import type { Place } from '../../contract/place.js';
import { isolate } from '../../lit/bidi.js';
import { disclosure } from '../../lit/disclosure.js';
import { findRows, type FoundRows } from '../../shapes/find-rows.js';
import { sampleOf, take, type Items } from '../../values/items.js';
import { isBlank, isRecord } from '../../values/kinds.js';
import { namesOf, rowsOf } from '../read/rows.js';
import type { FieldSelection } from './selection.js';
import type { FieldsOptions } from '../types.js';
import type { Extent } from '../../shapes/extent.js';

/** A table's rows, and how they were found if they were not given as a list. */
export interface ReplyRows extends Items {
  readonly found?: FoundRows | undefined;
}

/** Whether the options were written for the reply as one record: they name its keys, and not those of the rows. */
function isOverruled(reply: object, { path, rows }: FoundRows, { named }: FieldSelection): boolean {
  const rowNames = namesOf(sampleOf(rows, 20));
  const has = (test: (key: string) => boolean) => (name: string) => test(name) || test(name.split('.')[0]!);
  const inReply = has((key) => Object.hasOwn(reply, key));
  const inRows = has((key) => rowNames.has(key));
  const listed = named.listed.filter(inReply).length;
  if (listed && listed >= named.listed.filter(inRows).length) return true;
  return named.others.some((name) => name === path[0] || (inReply(name) && !inRows(name)));
}

/** The rows of a whole reply. With `envelope: false`, a list inside the value is not looked for. */
export function replyRows(
  reply: unknown,
  limit: number,
  selection: FieldSelection,
  tools: FormatterTools,
  envelope = true,
): ReplyRows {
  const found = findRows(reply, tools, { envelope });
  return found && attempt(() => isOverruled(reply as object, found, selection)) === false
    ? { ...take(found.rows, limit), found }
    : rowsOf(reply, limit, tools);
}

/** The record of a reply that is one, bare or in an envelope. A list of one is none. */
export function onlyRecordOf(
  reply: unknown,
  found: FoundRows | undefined,
  tools: FormatterTools,
): object | undefined {
  const record = !found || found.isOne ? resolve(found?.rows[0] ?? reply, tools, false) : undefined;
  return isRecord(record) && !isBlank(record) ? record : undefined;
}

/** All the rows of a reply if they are in an array, and else those that the limit let through. */
export function reachableRows(reply: unknown, { items, more, found }: ReplyRows): readonly unknown[] {
  const list = found?.rows ?? reply;
  return more && Array.isArray(list) ? list : items;
}

/** Two counts as `20 of 1,234`. */
export function outOfText(shown: number, total: number, { t, locale }: FormatterTools): string {
  const { format } = intl(Intl.NumberFormat, locale);
  return t('table.partOf', { shown: format(shown), total: format(total) });
}

/** `20 of 1,234` or `20 rows and more`, unless the rows are all there are. */
export function partOfText({ count, total, hasMore }: Extent, tools: FormatterTools): string {
  if (total) return outOfText(count, total, tools);
  return hasMore ? `${tools.t('table.rows', { count })} ${tools.t('moreUnknown')}` : '';
}

/** What goes under a table: `count`, and a control that opens what stood around the rows. */
export function replyNote(
  found: Pick<FoundRows, 'around'> | undefined,
  count: string,
  place: Place,
  tools: FormatterTools,
): unknown {
  const { except, overrides, expand } = tools.allOptions as FieldsOptions;
  // A header that came as the first item of a pair is a record like any other envelope.
  const [around] = expand === false ? [] : [found?.around].flat();
  if (!around && !count) return undefined;
  const build = (): unknown =>
    tools.prepareGuess({ as: 'definitionList', except, overrides }).content(around, place.open());
  const status = count ? html`<span part="status">${isolate(count)}</span>` : nothing;
  const control = around ? disclosure({ summary: isolate(tools.t('table.around')), build }) : nothing;
  return html`<span class="view-reply" part="reply">${status}${control}</span>`;
}
