import { assertOption } from '../base/errors.js';

/** The options of a field that concern its column, and not its values. */
export interface ColumnOptions {
  /** The column's width in pixels, in `<x-table-for>`. */
  width?: number;
  /** Puts the column first and keeps it in view while `<x-table-for>` scrolls sideways. */
  pinned?: boolean;
  /** Leaves the column out of a table. With `adjustable`, the reader can show it. */
  hidden?: boolean;
  /** Lets the cells take several lines in a windowed table. */
  wrap?: boolean;
  /** Whether the reader can sort by it, whatever the table says. */
  sortable?: boolean;
  /** `false` leaves it without a filter in a `filterable` table. */
  filterable?: boolean;
  /** In an overview: `'title'` leads with it, `true` always shows it, and `false` keeps it for the record. */
  overview?: boolean | 'title';
}

export const COLUMN_OPTIONS = [
  'width',
  'pinned',
  'hidden',
  'wrap',
  'sortable',
  'filterable',
  'overview',
] as const;

/** Moves the column's options out of `options`, except those that are the formatter's own. */
export function takeColumnOptions(
  options: Record<string, unknown>,
  isFormatters: (option: string) => boolean,
): ColumnOptions {
  const taken: Record<string, unknown> = {};
  for (const option of COLUMN_OPTIONS) {
    const value = options[option];
    if (value === undefined || isFormatters(option)) continue;
    if (option === 'width')
      assertOption(Number.isFinite(value) && (value as number) > 0, option, 'a number of pixels');
    else if (option === 'overview')
      assertOption(typeof value === 'boolean' || value === 'title', option, 'true, false or "title"');
    else assertOption(typeof value === 'boolean', option, 'true or false');
    taken[option] = value;
    options[option] = undefined;
  }
  return taken;
}
