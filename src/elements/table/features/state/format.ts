import { attempt } from '../../../../base/errors.js';
import type { RawOptions } from '../../../../base/raw-options.js';
import { FILTER_MEMBERS } from '../../../../rows/filter/members.js';
import { isObject } from '../../../../values/kinds.js';
import { COLUMN_WIDTH, type TableState } from '../../state-types.js';

/** Each step turns a state of one version into the next: the first takes version 1. Add a fixture with each. */
const MIGRATIONS: readonly ((state: RawOptions) => RawOptions)[] = [];

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string' && value.length <= 10_000;
const isBoolean: Test = (value) => typeof value === 'boolean';
const isPrimitive: Test = (value) =>
  value === null || isText(value) || isBoolean(value) || Number.isFinite(value);

const isStorable: Test = (value) =>
  Array.isArray(value) ? value.length <= 1000 && value.every(isPrimitive) : isPrimitive(value);

/** The lists of a state: how many entries are read, and what an entry may hold besides its field. */
const LISTS: Record<string, [limit: number, members: Record<string, Test>]> = {
  sort: [20, { direction: (value) => value === 'ascending' || value === 'descending' }],
  filters: [
    100,
    Object.fromEntries(
      Object.entries(FILTER_MEMBERS).map(([name, [test]]) => [
        name,
        (value) => test(value) && isStorable(value),
      ]),
    ),
  ],
  columns: [
    1000,
    {
      width: (value) => typeof value === 'number' && value >= COLUMN_WIDTH.min && value <= COLUMN_WIDTH.max,
      hidden: isBoolean,
      pinned: isBoolean,
    },
  ],
};

const STATE: Record<string, Test> = {
  version: () => true,
  sort: Array.isArray,
  search: isText,
  filters: Array.isArray,
  columns: Array.isArray,
  allFields: isBoolean,
};

/** A copy of the well-formed pieces of a state. The path of each other piece is added to `skipped`. */
export function readState(given: unknown, skipped: string[]): Partial<TableState> {
  // Going through JSON leaves no getter, cycle or object that the app could change later.
  const parsed = attempt(
    () => JSON.parse(typeof given === 'string' ? given : JSON.stringify(given)) as RawOptions | null,
  );
  const version = parsed?.version as number;
  if (!Number.isInteger(version) || version < 1) {
    skipped.push('all of it, as it is not JSON with a version');
    return {};
  }
  if (version > MIGRATIONS.length + 1) skipped.push('version');

  const pick = (from: object, tests: Record<string, Test>, path: string): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(from).filter(
        ([key, value]) => (Object.hasOwn(tests, key) && tests[key]!(value)) || !skipped.push(path + key),
      ),
    );
  const current = MIGRATIONS.slice(version - 1).reduce((older, migrate) => migrate(older), parsed!);
  const state = pick(current, STATE, '');

  for (const [name, [limit, members]] of Object.entries(LISTS)) {
    const entries = state[name] as (RawOptions | null)[] | undefined;
    if (!entries) continue;
    if (entries.length > limit) skipped.push(`${name} after the first ${limit}`);
    const seen = new Set<unknown>();
    state[name] = entries.slice(0, limit).flatMap((entry, at) => {
      const path = `${name}[${at}]`;
      const isNew = isObject(entry) && isText(entry.field) && (name === 'filters' || !seen.has(entry.field));
      const kept = isNew && pick(entry, { field: isText, ...members }, `${path}.`);
      // A column's field alone gives its place, but a sort or a filter must say more.
      if (kept && (name === 'columns' || Object.keys(kept).length > 1)) {
        seen.add(kept.field);
        return kept;
      }
      skipped.push(path);
      return [];
    });
  }
  return state;
}
