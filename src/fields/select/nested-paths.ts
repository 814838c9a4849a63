import type { AnyRecord } from '../../base/any-record.js';
import { memo } from '../../base/cache.js';
import { guarded } from '../../base/fault.js';
import { isPromise } from '../../base/promises.js';
import { filterOptions, type RawOptions } from '../../base/raw-options.js';
import { ADAPT, adapt, DISPLAY } from '../../contract/adapter.js';
import type { Formatted, FormatterTools } from '../../contract/formatter.js';
import { Place } from '../../contract/place.js';
import { moreText } from '../../dispatch/markers.js';
import { labelOf } from '../../guess/label.js';
import { isOneValue } from '../../guess/label-loss.js';
import { MASK } from '../../guess/secrets/text.js';
import { ADAPTED, descriptionOf, modelOf, type Description } from '../../values/description.js';
import { isList, isMap, isObject, isPlain } from '../../values/kinds.js';
import { declares, hides, keysOf, readKey } from '../../values/record.js';
import { unwrap } from '../../values/wrappers.js';
import { displayOfField } from '../display-of-field.js';
import { over, unmasks, type FieldSpec, type PreparedField } from '../field.js';
import { itemsOf } from '../read/items.js';
import { hasFields } from '../read/rows.js';
import type { FieldOptions } from '../types.js';

/*
 * Dotted paths in `except` and `overrides`. A field that they reach into gives a stand-in for its
 * value, as a presenter would, so lines, opened values, search, JSON and exports need no code for them.
 */

/** Makes a field obey the paths that begin with its name. */
export type ApplyPaths = (field: PreparedField) => PreparedField;

/** Whether one of the paths leads into the value called `name`. */
export function leadsInto(paths: readonly string[], name: string): boolean {
  return paths.some((path) => path.startsWith(`${name}.`));
}

const ADAPTER = { [ADAPT]: (value: object) => value, [DISPLAY]: displayOfField };

/** The row that each stand-in is part of. */
const rows = new WeakMap<object, unknown>();

/** A nested value's record is the object that holds it, but an override's functions were written for the row. */
function forRow({ to, block, get, ...options }: FieldOptions & RawOptions): RawOptions {
  const rowOf = (holder: unknown): unknown => rows.get(holder as object) ?? holder;
  return filterOptions({
    ...options,
    to: typeof to === 'function' ? (holder: unknown, place: Place) => to(rowOf(holder), place) : to,
    block:
      block &&
      ((shown: Formatted) =>
        block(Object.create(shown, { record: { value: rowOf(shown.record) } }) as Formatted)),
  });
}

/** Prepares the dotted paths among `except` and `overrides`. */
export function nestedPaths(
  except: readonly string[],
  overrides: ReadonlyMap<string, FieldOptions & RawOptions>,
  tools: FormatterTools,
): ApplyPaths {
  const paths = [...except, ...overrides.keys()];
  const { config } = tools;
  // A field is prepared again whenever its options are another object.
  const optionsAt = memo((path: string) =>
    memo((declared?: RawOptions) => over(declared ?? {}, forRow(overrides.get(path)!) as FieldSpec)),
  );

  const standInFor = (record: object, path: string, row: unknown): object => {
    const at = (key: string): string => `${path}.${key}`;
    const isLeftOut = (key: string): boolean => except.includes(at(key));
    const keys = keysOf(record).filter((key) => !isLeftOut(key));
    const overridden = keys.filter((key) => overrides.has(at(key)));
    const read = (key: string): unknown => {
      if (isLeftOut(key) || hides(record, key)) return undefined;
      const get = overrides.get(at(key))?.get;
      const value = get ? get(row) : readKey(record, key);
      return typeof value === 'function' ? value.bind(record) : narrow(value, at(key), row);
    };
    const own = descriptionOf(record);
    const description: Description = {
      model: modelOf(record) as object,
      adapter: ADAPTER,
      closed: !!own?.closed,
      unrestricted: false,
      order: own?.order ?? keys,
      render: own?.render,
      keys: () => keys,
      read,
      field: (key) => (overridden.includes(key) ? optionsAt(at(key))(own?.field(key)) : own?.field(key)),
      declares: (key) => declares(record, key) || unmasks(overrides.get(at(key))),
      hides: (key) => isLeftOut(key) || hides(record, key),
      url: () => own?.url(),
      label() {
        const label = labelOf(proxy({ ...description, label: () => own?.label() }), config);
        // A field that is the object's label keeps its format.
        const key = label === undefined ? undefined : overridden.find((each) => read(each) === label);
        if (key === undefined) return label;
        const place = new Place({ field: key, record: standIn });
        return displayOfField(standIn, key, tools).display.text(label, place) || MASK;
      },
    };
    const target = Object.fromEntries(keys.map((key) => [key, undefined]));
    if (!isMap(record)) Object.setPrototypeOf(target, Object.getPrototypeOf(record) as object | null);
    const proxy = (described?: Description): object =>
      new Proxy(target, {
        get: (_, key) =>
          key === ADAPTED
            ? described
            : typeof key === 'symbol' || (key in Object.prototype && !keys.includes(key))
              ? (Object.prototype as AnyRecord)[key as string]
              : read(key),
      });
    // Plain data that only loses keys stays plain, and so is still guessed to be a file or money.
    const standIn = proxy(own || overridden.length || !isPlain(record) ? description : undefined);
    rows.set(standIn, row);
    return standIn;
  };

  const narrow = (given: unknown, path: string, row: unknown, isItem = false): unknown => {
    if (!isObject(given) || !leadsInto(paths, path)) return given;
    if (isPromise(given)) return settled(given, path, row);
    const value = adapt(given, tools, isItem);
    // A path may name the keys of a wrapper such as `{ nodes }`, or pass over them.
    const outer =
      hasFields(value) && !Array.isArray(value) && !isOneValue(value) ? standInFor(value, path, row) : value;
    const inner = unwrap(outer);
    if (inner !== outer) return narrow(inner, path, row);
    if (!isList(outer)) return outer;
    const { items, more } = Array.isArray(outer)
      ? { items: outer, more: 0 }
      : itemsOf(outer, config.limits.rows, tools)!;
    const all = items.map((item, index) =>
      narrow(narrow(item, path, row, true), `${path}.${index}`, row, true),
    );
    return more ? [...all, moreText(more, tools)] : all;
  };

  // A cell waits for a promise, so it must get the same one each time.
  const promises = new WeakMap<object, Map<string, unknown>>();
  const settled = (promise: Promise<unknown>, path: string, row: unknown): unknown => {
    const byPath = promises.get(promise) ?? new Map<string, unknown>();
    if (!byPath.has(path))
      promises.set(
        promise,
        byPath.set(
          path,
          promise.then((value) => narrow(value, path, row)),
        ),
      );
    return byPath.get(path);
  };

  return (field) =>
    leadsInto(paths, field.name)
      ? { ...field, value: (row) => guarded((value) => narrow(value, field.name, row), field.value(row)) }
      : field;
}
