import { html, nothing } from 'lit';
import { attempt } from '../../base/errors.js';
import type { Mode } from '../../base/mode.js';
import { isPromise, outcomeOf } from '../../base/promises.js';
import type { RawOptions } from '../../base/raw-options.js';
import { resolve } from '../../contract/adapter.js';
import type { FormatterTools } from '../../contract/formatter.js';
import type { Place } from '../../contract/place.js';
import { marker, moreText } from '../../dispatch/markers.js';
import { disclosure, fitsSummary } from '../../lit/disclosure.js';
import { live } from '../../lit/live.js';
import { isBlank, isList, isObject, isRecord } from '../../values/kinds.js';
import { rendererOf } from '../../values/record.js';
import type { FieldDisplay } from '../field.js';
import { itemsOf } from '../read/items.js';
import { parseEmbedded } from '../read/embedded-json.js';
import { elementTemplate } from '../../safety/templates.js';
import { textOf } from '../../lit/text-of.js';
import { MASK } from '../../guess/secrets.js';

/** What opening needs to know of a field. */
export type Shown = Pick<FieldDisplay, 'display' | 'expand' | 'custom'>;

/** What a value opens to: the settled, presented or unwrapped value. */
export function contentsOf(value: unknown, place: Place, tools: FormatterTools): unknown {
  return resolve(isPromise(value) ? outcomeOf(value) : value, tools, place.isItem);
}

/** Whether the app, by a rule or a presenter's `render`, has said how a value is shown. Such a value stays whole. */
export function isDrawnByApp(value: unknown, place: Place, tools: FormatterTools): boolean {
  return !!rendererOf(value) || tools.rules.some((rule) => rule.test(value, place, tools));
}

/** Whether a field opens, in the table or list at `place`. Nothing opens inside a field that does not, unless it asks to. */
export function opensAt({ expand }: Shown, place: Place): boolean {
  return expand ?? !place.closed;
}

/** Whether a value that has just been shown at `place` has more to open to. */
export function hasMore(
  { custom, display }: Shown,
  given: unknown,
  place: Place,
  tools: FormatterTools,
): boolean {
  if (!place.leftOut && !custom) return false;
  return !!attempt(() => {
    const value = contentsOf(given, place, tools);
    if (display.conceals(value, place)) return false;
    // An app's own block or formatter does not tell what it leaves out.
    return custom
      ? (isRecord(value) || isList(value)) && !isBlank(value)
      : !isDrawnByApp(value, place, tools);
  });
}

/** Shows a cell. Its markup gets a control that opens the whole value, if some of that is left out. */
export function showCell(
  mode: Mode,
  setup: Shown,
  value: unknown,
  place: Place,
  tools: FormatterTools,
): unknown {
  if (place.closed || mode === 'text') return setup.display[mode](value, place);
  // What a promise leaves out is known only once it settles.
  if (typeof value === 'object' && attempt(() => isPromise(value))) {
    return live((inner, refresh) =>
      inner === 'text'
        ? setup.display.text(value, place.fork({ refresh }))
        : withOpener(setup, outcomeOf(value as Promise<unknown>, refresh), place.fork({ refresh }), tools),
    );
  }
  return withOpener(setup, value, place, tools);
}

/** A table that runs out of room squeezes a text to its longest word. One this long asks for some width. */
export const LONG_TEXT = 80;
/** A longer text would still make its row tall, so the styles show its first lines, and it opens to the rest. */
const FOLDED_TEXT = 240;
const longText = elementTemplate('span', { class: 'view-long' });

/** How long a table cell's text is, if it is guessed, has no link, and may be long. */
function proseLength(
  { custom }: Shown,
  value: unknown,
  content: unknown,
  place: Place,
  tools: FormatterTools,
): number {
  if (typeof value !== 'string' || value.length <= LONG_TEXT || !place.inline || place.isItem || custom)
    return 0;
  return fitsSummary(content) && !attempt(() => isDrawnByApp(value, place, tools))
    ? textOf(content).length
    : 0;
}

/** The markup of a settled value, with its control. A long text is given room, and folded, if it `wraps`. */
export function withOpener(
  setup: Shown,
  value: unknown,
  place: Place,
  tools: FormatterTools,
  wraps = true,
): unknown {
  let content = setup.display.content(value, place);
  if (place.closed) return content;
  const length = wraps ? proseLength(setup, value, content, place, tools) : 0;
  if (length > LONG_TEXT) content = longText([], content);
  if (length > FOLDED_TEXT) place.leaveOut();
  if (!hasMore(setup, value, place, tools)) return content;
  const build = (): unknown => openedContent(value, place, tools);
  const buildOnServer = (): unknown => {
    const embedded = embeddedIn(value, place);
    return embedded && sourceOf(value, embedded, place, tools);
  };
  return fitsSummary(content)
    ? disclosure({ summary: content, build, buildOnServer })
    : [content, disclosure({ name: tools.t('details'), build })];
}

/** The whole of a value: a record's fields, a list's items, or the source of a text, after the value in it if it is JSON. */
export function openedContent(given: unknown, place: Place, tools: FormatterTools): unknown {
  const value = contentsOf(given, place, tools);
  if (isList(value)) return listContent(value, place, tools);
  const embedded = embeddedIn(value, place);
  if (embedded) return [openedContent(embedded, place, tools), sourceOf(value, embedded, place, tools)];
  const as = isRecord(value) ? 'definitionList' : ({ as: 'text', multiline: true } as const);
  return tools.prepareGuess(as).content(value, place.open());
}

/** The value in a cell's text, if that is shown as JSON. */
export function embeddedIn(value: unknown, { traits }: Place): object | undefined {
  return traits?.rule?.name === 'json' ? parseEmbedded(value) : undefined;
}

/** JSON text as it came. If it has a secret it is written anew, since a value is masked more thoroughly than a text. */
function sourceOf(text: unknown, embedded: object, place: Place, tools: FormatterTools): unknown {
  const written = place.services?.writeJson(embedded, place.open());
  return openedContent(written?.includes(MASK) ? written : text, place.open(), tools);
}

/** A long list opens a stretch at a time. Each is as long as all before it, so the end is a few presses away. */
export function listContent(
  list: Iterable<unknown>,
  place: Place,
  tools: FormatterTools,
  table: RawOptions = { as: 'table' },
  from = 0,
): unknown {
  const { limits } = tools.config;
  const within = place.open();
  const isRow = (item: unknown): boolean =>
    !!attempt(() => {
      const row = resolve(item, tools, true);
      return (isRecord(row) || Array.isArray(row) || isBlank(row)) && !isDrawnByApp(row, within, tools);
    });
  const short = !itemsOf(list, 1, tools)!.items.some(isObject);
  const length = Math.min(Math.max(limits.items * (short ? 10 : 1), from), limits.rows);
  const { items, more } = itemsOf(list, from + length, tools)!;
  const stretch = items.slice(from);
  const shown = stretch.every(isRow)
    ? tools.prepareGuess(table).content(stretch, within)
    : itemList(stretch, list, within, tools);
  const rest = disclosure({
    summary: marker('content', 'limit', moreText(more, tools)),
    build: () => listContent(list, place, tools, table, from + length),
  });
  return [shown, more ? rest : nothing];
}

function itemList(items: readonly unknown[], list: unknown, place: Place, tools: FormatterTools): unknown {
  const setup = { display: tools.prepare(), expand: undefined, custom: false };
  const lines = Array.from(items, (item) => {
    const within = place.cell(list, { field: place.field ?? '', isItem: true });
    return html`<li>${showCell('content', setup, item, within, tools)}</li>`;
  });
  return html`<ul class="view-list view-items" part="list">${lines}</ul>`;
}
