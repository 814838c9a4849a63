import { lazy } from '../../../../base/cache.js';
import { assertOption } from '../../../../base/errors.js';
import { checkKeys, unknownNameError } from '../../../../base/spelling.js';
import { CHUNK } from '../../../../rows/store/chunks.js';
import type { ColumnData } from '../../../../rows/store/column-data.js';
import { termNarrower } from '../../../../rows/search/term-narrower.js';
import type { ColumnFilter, Narrow, Restriction } from '../../../../rows/filter/restriction.js';
import { termsOf } from '../../../../rows/search/search-terms.js';
import { isDate, isObject } from '../../../../values/kinds.js';
import { parseIso } from '../../../../values/moment.js';
import { isDecimal } from '../../../../values/numeric.js';
import { readList } from '../../../attributes.js';
import { BLANK, blankTest, cellValuesOf, type CellValue } from '../../../../rows/filter/cell-values.js';
import { scaleOf } from '../../../../rows/filter/scale.js';

const isLimit = (limit: unknown): boolean =>
  limit === undefined ||
  Number.isFinite(limit) ||
  (typeof limit === 'string' && (isDecimal(limit) || !!parseIso(limit)));

/** The filters in a property or an attribute. One of the wrong form is a mistake. */
export function readFilters(given: unknown): ColumnFilter[] {
  return (readList(given, 'filters') ?? []).map((entry) => {
    assertOption(
      isObject(entry) && typeof entry.field === 'string',
      'filters',
      'a list of objects, each with a field',
    );
    checkKeys(entry, 'A filter has no member', ['field', 'values', 'min', 'max', 'contains', 'blank']);
    const filter = Object.fromEntries(Object.entries(entry).filter(([, value]) => value != null));
    const { values = [], min, max, contains = '', blank = true } = filter;
    assertOption(Array.isArray(values), 'values', 'an array');
    assertOption(isLimit(min) && isLimit(max), isLimit(min) ? 'max' : 'min', 'a number or an ISO 8601 date');
    assertOption(typeof contains === 'string', 'contains', 'a string');
    assertOption(typeof blank === 'boolean', 'blank', 'true or false');
    return filter as unknown as ColumnFilter;
  });
}

/** Rows that are tested between two looks at the clock, where each may have to be formatted. */
const BATCH = 128;

function narrowBy(test: (index: number) => boolean): Narrow {
  const apply = (from: number, states: Uint8Array, start: number): void => {
    for (let at = start, end = Math.min(start + BATCH, states.length); at < end; at++)
      if (states[at] && !test(from + at)) states[at] = 0;
  };
  return function* (chunk, states) {
    for (let start = 0; start < states.length; start += BATCH) yield apply(chunk * CHUNK, states, start);
  };
}

/** Each condition of one filter. */
function conditionsOf({ values, min, max, contains, blank }: ColumnFilter, data: ColumnData): Narrow[] {
  const conditions: Narrow[] = [];
  if (values) {
    // Compared as text, since a URL does not keep the types of values.
    const wanted = new Set(values.map((value) => (isDate(value) ? value.toJSON() : String(value))));
    const valuesAt = cellValuesOf(data);
    const isListed = (cell: readonly CellValue[]): boolean =>
      cell === BLANK ? !!blank : cell.some(({ choice }) => wanted.has(String(choice)));
    conditions.push(narrowBy(data.perValue((index) => isListed(valuesAt(index)))));
  } else if (blank !== undefined) {
    const isBlankAt = blankTest(data);
    conditions.push(narrowBy((index) => isBlankAt(index) === blank));
  }
  if (min !== undefined || max !== undefined) {
    const scale = scaleOf(data);
    const least = min === undefined ? -Infinity : (scale?.limit(min, 'min') ?? NaN);
    const most = max === undefined ? Infinity : (scale?.limit(max, 'max') ?? NaN);
    conditions.push(
      narrowBy((index) => {
        const number = scale?.at(index) ?? NaN;
        return number >= least && number <= most;
      }),
    );
  }
  for (const term of termsOf(contains ?? '')) conditions.push(termNarrower(term, [data]));
  return conditions;
}

/** Filters that can be applied. Only a column of the table can be filtered, so no other field can be probed. */
export function restrictionOf(filters: readonly ColumnFilter[]): Restriction {
  return {
    filters,
    prepare(store, { list }) {
      const conditions = lazy(() =>
        filters.flatMap((filter) => {
          const column = list.find(({ name }) => name === filter.field);
          if (column) return conditionsOf(filter, store.column(column));
          const names = list.map(({ name }) => name);
          store.tools.report(
            unknownNameError('unknown-field', 'Cannot filter by', filter.field, names.slice(0, 50)),
          );
          return [];
        }),
      );
      return function* (chunk, states) {
        for (const condition of conditions()) yield* condition(chunk, states);
      };
    },
  };
}
