import { attempt } from '../../../base/errors.js';
import type { FormatterTools } from '../../../contract/formatter.js';
import type { Place } from '../../../contract/place.js';
import type { Column } from '../../../fields/column.js';
import { isDrawnByApp, LONG_TEXT, openedContent, withOpener } from '../../../fields/open/opening.js';
import { shorten } from '../../../i18n/shorten.js';
import { isolate } from '../../../lit/bidi.js';
import { disclosure } from '../../../lit/disclosure.js';
import type { Entry } from '../../../rows/row-set.js';
/** A browser lays out all of a text, however little shows, so one longer than this is built only when it is opened. */
const LONG = 5000;
const SHOWN = 300;

/** A cell's content. A very long text shows its beginning, and opens to the rest. */
export function cellContent(
  column: Column,
  { row, index }: Entry,
  table: Place,
  { tools, windowed }: { tools: FormatterTools; windowed: boolean },
): unknown {
  const value = column.field.value(row);
  if (!column.isOneLine && typeof value === 'string' && value.length > LONG && !/^\w+:\S/.test(value)) {
    const place = column.placeOf(row, index, table);
    if (
      !column.field.setup(row).custom &&
      !place.traits?.rule &&
      !attempt(() => isDrawnByApp(value, place, tools))
    ) {
      const text = column.show('text', row, index, table) as string;
      const build = (): unknown => openedContent(text, place, tools);
      if (text.length > LONG)
        return disclosure({ summary: isolate(shorten(text.slice(0, 2 * SHOWN), SHOWN)), build });
    }
  }
  // A windowed cell is cut to its line, and opens in a dialog as it is.
  if (windowed && !column.isOneLine && typeof value === 'string' && value.length > LONG_TEXT)
    return withOpener(column.field.setup(row), value, column.placeOf(row, index, table), tools, false);
  return column.show('content', row, index, table);
}
