import { attempt } from '../../base/errors.js';
import { resolve } from '../../contract/adapter.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { Place } from '../../contract/place.js';
import { isOneValue } from '../../guess/label-loss.js';
import { isObject } from '../../values/kinds.js';
import type { PreparedField } from '../field.js';
import { isDrawnByApp } from '../open/opening.js';
import { hasFields } from '../read/rows.js';

/** Gives the object in a field of a record, if its own fields may be shown in that field's place. */
export type InnerRecord = (record: unknown) => object | undefined;

/** Prepares to spread a field over columns. A value that is masked, or that the app formats, is not spread. */
export function innerRecordOf(field: PreparedField, tools: FormatterTools): InnerRecord {
  return (record) =>
    attempt(() => {
      const value = field.value(record);
      if (!isObject(value) || field.setup(record).custom) return undefined;
      const inner = resolve(value, tools, false);
      const spreads = hasFields(inner) && !Array.isArray(inner) && !isOneValue(inner);
      return spreads && !isDrawnByApp(inner, new Place({ field: field.name, record }), tools)
        ? inner
        : undefined;
    });
}

/** The field `name`, which reads `field` from the object that `innerOf` gives. */
export function spreadField(name: string, field: PreparedField, innerOf: InnerRecord): PreparedField {
  return {
    name,
    key: field.key,
    masks: field.masks,
    holder: innerOf,
    value(record) {
      const inner = innerOf(record);
      return inner && field.value(inner);
    },
    setup: (record) => field.setup(innerOf(record)),
    label: (record) => field.label(innerOf(record)),
  };
}

/** What a spread field keeps: the values that are not spread. */
export function unspreadField(field: PreparedField, innerOf: InnerRecord): PreparedField {
  return { ...field, value: (record) => (innerOf(record) ? undefined : field.value(record)) };
}
