import type { AnyRecord } from '../base/any-record.js';
import { attempt } from '../base/errors.js';
import { lazyList } from '../base/lazy-list.js';
import type { FormatterTools } from '../contract/formatter.js';
import { maskerFor } from '../guess/secrets.js';
import { columnNamesIn, headerOf, isTuples } from '../guess/tuple-names.js';
import { sampleOf } from '../values/items.js';
import { isObject, isRecord } from '../values/kinds.js';
import { phraseOf } from '../values/words.js';
import { unwrap } from '../values/wrappers.js';
import { CARRIER, IDENTITY, TIME_KEY } from '../vocabulary/replies.js';
import { freeName, hasPresenter, isOpen, without } from './reading.js';
import type { Match, Subject } from './shape.js';

/** Returns a function that puts cells under names. A repeated name gets a number, and so does a cell with none. */
function namer(
  names: readonly string[],
  { config }: FormatterTools,
): (cells: readonly unknown[]) => AnyRecord {
  const taken = new Set<string>();
  const keys: string[] = [];
  const keyAt = (at: number): string => {
    if (!keys[at]) taken.add((keys[at] = freeName(names[at] || `#${at + 1}`, taken, at + 1)));
    return keys[at]!;
  };
  return (cells) =>
    Object.fromEntries(
      Array.from(cells, (cell, at) => {
        const name = names[at];
        // The table masks a column by its name, which it cannot do once that has changed.
        return [keyAt(at), name && name !== keyAt(at) ? maskerFor(name, config)(cell, cells) : cell];
      }),
    );
}

function isColumn(value: unknown): value is readonly unknown[] {
  return Array.isArray(value)
    ? !sampleOf(value, 4).some(isRecord)
    : ArrayBuffer.isView(value) && 'length' in value;
}

/** `{ time: [...], temp: [...] }`: lists of values, most of them equally long. */
export function columns({ value, entries, tools }: Subject): Match | undefined {
  // A column of secrets counts as a column. It keeps its name, so the table masks its cells.
  const lists = entries.map(([key]) => value[key]).filter(isColumn);
  const length = Math.max(...lists.map((list) => list.length));
  const full = lists.filter((list) => list.length === length);
  const others = entries.filter(([key]) => !isColumn(value[key]));
  if (full.length < 2 || full.length <= lists.length / 2 || others.length * 3 > lists.length) return;
  if (others.some(([key]) => IDENTITY.test(phraseOf(key))) || full.every(([first]) => Array.isArray(first)))
    return;
  if (entries.every(([key]) => /^\d/.test(key))) return;
  // Two short lists of words are equally long by chance.
  const hasTime = entries.some(([key]) => TIME_KEY.test(key));
  const hasNumbers = full.some(([first]) => typeof first !== 'string');
  if (length < (hasTime ? 1 : hasNumbers ? 2 : 4)) return;
  return {
    length,
    make() {
      const names = Object.keys(value).filter((key) => isColumn(value[key]));
      const all = names.map((name) => value[name] as unknown[]);
      const name = namer(names, tools);
      const longest = all.reduce((most, list) => Math.max(most, list.length), 0);
      const rows = lazyList(longest, (index) => name(all.map((list) => attempt(() => list[index]))));
      return { rows, around: without(value, names) };
    },
  };
}

interface ArrowTable {
  readonly numRows: number;
  readonly schema?: { fields: { name: string; type: ArrowType }[] };
  getChildAt(at: number): { get(index: number): unknown };
}

interface ArrowType {
  readonly typeId: number;
  readonly scale?: number;
}

/** Arrow gives dates as numbers, decimals without their point, and nested values as its own classes. */
function fromArrow(cell: unknown, { typeId, scale }: ArrowType): unknown {
  if (cell == null) return cell;
  if (typeId === 8 || typeId === 10) return new Date(Number(cell));
  if (scale) {
    const digits = String(cell).replace(/\d+/, (whole) => whole.padStart(scale + 1, '0'));
    return `${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
  }
  if (scale === 0) return BigInt(String(cell));
  return isObject(cell) && typeof cell.toJSON === 'function' ? (cell.toJSON as () => unknown)() : cell;
}

/** An Arrow table or record batch, known by its members. */
export function arrow({ value, tools }: Subject): Match | undefined {
  const table = value as unknown as ArrowTable;
  const fields = typeof table.getChildAt === 'function' && table.schema?.fields;
  if (!fields) return;
  return {
    length: table.numRows,
    make() {
      const vectors = fields.map((_, at) => table.getChildAt(at));
      const name = namer(
        fields.map((field) => field.name),
        tools,
      );
      const cellsAt = (index: number): unknown[] =>
        fields.map(({ type }, at) => fromArrow(vectors[at]!.get(index), type));
      return { rows: lazyList(table.numRows, (index) => name(cellsAt(index))) };
    },
  };
}

function named(
  names: readonly string[],
  list: readonly unknown[],
  skip: number,
  tools: FormatterTools,
): unknown[] {
  const name = namer(names, tools);
  return lazyList(list.length - skip, (index) =>
    attempt(() => {
      const tuple = list[index + skip];
      return Array.isArray(tuple) && !hasPresenter(tuple, tools) ? name(tuple) : tuple;
    }),
  );
}

/** `{ columns: [...], data: [[...]] }`, where a column is a name or an object that has one. */
export function namedTuples({ value, entries, tools }: Subject): Match | undefined {
  const [key] =
    entries.find(([name, item]) => isTuples(item) && (item.length || CARRIER.test(phraseOf(name)))) ?? [];
  // Read without its masks: the table masks cells by name, and shows those that the app names.
  const list = key !== undefined && unwrap(value[key]);
  if (!isTuples(list)) return;
  for (const [namesKey, header] of entries) {
    const names = columnNamesIn(namesKey, header, (item) => isOpen(item, tools));
    if (!names) continue;
    // Plain names become the headings. Descriptions of columns say more, so they stay around the rows.
    const used =
      list.length &&
      !(header as unknown[]).some(isObject) &&
      sampleOf(list, 8).some((tuple) => tuple.length >= names.length)
        ? [key!, namesKey]
        : [key!];
    return {
      path: [key!],
      length: list.length,
      make: () => ({ rows: named(names, list, 0, tools), around: without(value, used) }),
    };
  }
  return undefined;
}

/** `[['city', 'people'], ['Oslo', 709037], …]`: words above a column that holds none. */
export function headedTuples({ value, tools }: Subject): Match | undefined {
  const header = headerOf(value, tools.config);
  const list = value as unknown as unknown[];
  return header && { length: list.length - 1, make: () => ({ rows: named(header, list, 1, tools) }) };
}
