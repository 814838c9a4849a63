import { assertOption } from '../../../../base/errors.js';
import { checkKeys } from '../../../../base/spelling.js';
import { FILTER_MEMBERS } from '../../../../rows/filter/members.js';
import type { ColumnFilter } from '../../../../rows/filter/restriction.js';
import { isObject } from '../../../../values/kinds.js';
import { readList } from '../../../attributes.js';

/** The filters in a property or an attribute. One of the wrong form is a mistake. */
export function readFilters(given: unknown): ColumnFilter[] {
  return (readList(given, 'filters') ?? []).map((entry) => {
    assertOption(
      isObject(entry) && typeof entry.field === 'string',
      'filters',
      'a list of objects, each with a field',
    );
    checkKeys(entry, 'A filter has no member', ['field', ...Object.keys(FILTER_MEMBERS)]);
    const filter = Object.fromEntries(Object.entries(entry).filter(([, value]) => value != null));
    for (const [name, [test, expected]] of Object.entries(FILTER_MEMBERS))
      assertOption(!(name in filter) || test(filter[name]), name, expected);
    return filter as unknown as ColumnFilter;
  });
}
