import type { AnyRecord } from '../base/any-record.js';
import { attempt } from '../base/errors.js';
import type { Settings } from '../contract/settings.js';
import { sampleOf } from '../values/items.js';
import { isRecord } from '../values/kinds.js';
import { keysOf, readKey } from '../values/record.js';
import { phraseOf } from '../values/words.js';
import { COLUMN_LIST } from '../vocabulary/replies.js';
import { ruleForName } from './secrets/names.js';

const MAX_COLUMNS = 10_000;

export function isTuples(value: unknown): value is unknown[][] {
  return Array.isArray(value) && sampleOf(value, 8).every(Array.isArray);
}

/** The first of some tuples, if it is a header: words above a column that holds none. */
export function headerOf(value: unknown, config: Settings): string[] | undefined {
  if (!Array.isArray(value) || !Array.isArray(value[0]) || !isTuples(value)) return;
  const [header, ...below] = value.slice(0, 20) as [unknown[], ...unknown[][]];
  const isWord = (cell: unknown): cell is string => typeof cell === 'string' && /^[^\d\s+-]/.test(cell);
  if (header.length > MAX_COLUMNS || !header.every(isWord)) return;
  // Pairs of names and values, such as `[['name', 'Ada'], ['age', 36]]`, look much like a header and rows.
  const [left, right] = header.map((name) => /^[a-z]/.test(name));
  const hasSecret = [header, ...below].some(([name]) => isWord(name) && ruleForName(name, config));
  if (header.length < 3 && (below.length < 2 || left !== right || hasSecret)) return;
  const isHeading = (_: string, at: number): boolean => {
    const cells = below.map((tuple) => tuple?.[at]).filter((cell) => cell != null && cell !== '');
    return cells.length > 0 && !cells.some(isWord);
  };
  return header.some(isHeading) ? header : undefined;
}

const listsColumns = (key: string): boolean => COLUMN_LIST.test(phraseOf(key));

/** The names in a field such as `columns`, where a column is a name or an object that has one. */
export function columnNamesIn(
  key: string,
  list: unknown,
  canRead: (item: unknown) => boolean,
): string[] | undefined {
  if (!Array.isArray(list) || !list.length || list.length > MAX_COLUMNS || !listsColumns(key)) return;
  const names = Array.from(list, (item: AnyRecord): unknown =>
    canRead(item) ? (item.name ?? item.text ?? item.label ?? item.id) : item,
  );
  return names.every((name) => typeof name === 'string') ? names : undefined;
}

/** The keys of wide objects that may list columns. Each of their many fields may ask. */
const wide = new WeakMap<object, readonly string[]>();

/** The names that an object gives the columns of its tuples. */
export function namesBeside(holder: unknown): string[] | undefined {
  if (!isRecord(holder)) return;
  const all = wide.get(holder) ?? keysOf(holder);
  const keys = all.filter(listsColumns).slice(0, 50);
  if (all.length > 50) wide.set(holder, keys);
  return keys.map((key) => attempt(() => columnNamesIn(key, readKey(holder, key), isRecord))).find(Boolean);
}
