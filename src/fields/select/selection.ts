import { memo } from '../../base/cache.js';
import { assertOption, attempt } from '../../base/errors.js';
import type { RawOptions } from '../../base/raw-options.js';
import { optionsOf } from '../../contract/call-options.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { Place } from '../../contract/place.js';
import { isObject } from '../../values/kinds.js';
import { hides } from '../../values/record.js';
import { createField, unmasks, type FieldSpec, type PreparedField } from '../field.js';
import { createColumnType } from '../type/column-type.js';
import { sampleFrom } from '../type/sample.js';
import { inDisplayOrder } from './key-order.js';
import { leadsInto, nestedPaths, type ApplyPaths } from './nested-paths.js';
import { isAction } from '../link/record-link.js';
import { addNames, namesOf } from '../read/rows.js';
import type { FieldsOptions } from '../types.js';
import { reportUnusedOptions } from './unused-options.js';

export const FIELDS_OPTIONS = [
  'fields',
  'except',
  'overrides',
  'link',
  'model',
  'expand',
  'minorUnits',
  'overview',
];

/** A further check for the fields of one `fields` array, once there are records. */
export const fieldChecks = new WeakMap<
  object,
  (field: PreparedField, sample: readonly unknown[], tools: FormatterTools) => void
>();

/** Picks the fields to show. */
export interface FieldSelection {
  /** The fields come from the data, so its names must be collected. */
  readonly guessed: boolean;
  /** The names in the options: those `listed` in `fields` that are read from the data, and the `others`. */
  readonly named: { readonly listed: readonly string[]; readonly others: readonly string[] };
  /** The key of the object whose fields are spread over columns. */
  readonly payload?: string;
  /** Adds the names of a row's fields to `names`. */
  addNames(names: Set<string>, row: unknown): void;
  /** The names that these rows have, if they are needed. */
  namesOf(rows: readonly unknown[]): Set<string>;
  /** Up to `count` fields for records like `sample`, skipping the first `from`, and how many more there are. */
  select(
    names: ReadonlySet<string>,
    sample: readonly unknown[],
    from?: number,
    count?: number,
  ): { fields: PreparedField[]; more: number };
  readonly applyPaths: ApplyPaths;
  /** A guessed field, with the options that are given for `name`. One that reads a `key` is left for `applyPaths`. */
  guess(name: string, key?: string, label?: string): PreparedField;
}

/** Whether the presenters of all these records keep a field out of sight, heading and all. */
export function isHidden(name: string, sample: readonly unknown[]): boolean {
  const isHiddenIn = (record: unknown): boolean =>
    [name, name.split('.')[0]!].every((key) => hides(record, key));
  return sample.length > 0 && sample.every((record) => attempt(() => isHiddenIn(record)));
}

/** Whether `explain` wrote a field for the rows that it found inside a reply. */
const isOfShape = ({ reason, shape }: FieldSpec): boolean => !!(reason && shape);

/** Checks and prepares `fields`, `except`, `overrides` and `link`. */
export function createSelection(
  { fields, except = [], overrides = {}, link = [], expand = true, minorUnits = false }: FieldsOptions,
  tools: FormatterTools,
): FieldSelection {
  assertOption(!fields || Array.isArray(fields), 'fields', 'an array');
  assertOption(Array.isArray(except), 'except', 'an array');
  assertOption(isObject(overrides), 'overrides', 'an object');
  assertOption(typeof expand === 'boolean', 'expand', 'true or false');
  assertOption(typeof minorUnits === 'boolean', 'minorUnits', 'true or false');
  const linked = [link].flat();
  const others = [...except, ...Object.keys(overrides), ...linked].map(String);

  const prepare = (
    given: RawOptions & { name: string },
    listed: boolean,
    key = given.name,
  ): PreparedField => {
    const { name } = given;
    const override = Object.hasOwn(overrides, name) ? optionsOf(overrides[name]) : {};
    const spec: FieldSpec = { ...given, ...override, name: key, linked: linked.includes(name) };
    // A field that `explain` left to guessing may hold secrets in some rows only, so it is still masked.
    const named = (listed && !(spec.reason && spec.as === 'auto')) || unmasks(override);
    // The names that `explain` wrote came from data.
    const calls = listed && !spec.reason && !isAction(spec);
    return createField({ ...spec, calls, narrowed: leadsInto(others, name) }, named, tools, named || listed);
  };
  const columns = (fields as unknown[] | undefined)?.map((field) => {
    const spec = isObject(field) ? optionsOf(field) : { name: field };
    assertOption(
      typeof spec.name === 'string' || typeof spec.name === 'number',
      'fields',
      'a list of names, or of objects with a name',
    );
    return prepare({ ...spec, name: String(spec.name) }, true);
  });
  // An override for a path that is a column is meant for that column.
  const inner = Object.entries(overrides).filter(([path]) => !columns?.some(({ name }) => name === path));
  const applyPaths = nestedPaths(
    except.map(String),
    new Map(inner.map(([path, as]) => [path, optionsOf(as)])),
    tools,
  );
  const listed = columns?.map(applyPaths);
  const guessed = memo((name: string) => applyPaths(prepare({ name }, false)), 2000);
  // Prepared now, so that a mistake shows before there is data.
  Object.keys(overrides).forEach((name) => guessed(name));
  const isComputed = ({ setup }: PreparedField): boolean => !!setup(undefined).spec.get;

  const checked = new Set<string>();
  /** Looks for mistakes that only data can show, once for each field that the options name. */
  const check = (field: PreparedField, sample: readonly unknown[]): void => {
    const { name } = field;
    if (!(listed || others.includes(name)) || checked.has(name)) return;
    checked.add(name);
    fieldChecks.get(fields!)?.(field, sample, tools);
    const setup = field.setup(undefined);
    const { spec, options } = setup;
    // A block or a presenter's formatter may read any option.
    if (spec.block || spec.linked || sample.some((record) => field.setup(record).spec !== spec)) return;
    const place = (): Place => {
      const { traits } = createColumnType(field, setup, sampleFrom(sample), tools);
      return new Place({ field: name, record: sample[0], traits });
    };
    reportUnusedOptions(options, () => [sample.map(field.value), place()], tools);
  };

  return {
    guessed: !listed,
    named: {
      listed: (listed ?? [])
        .filter((field) => !isComputed(field) && !isOfShape(field.setup(undefined).spec))
        .map(({ name }) => name),
      others,
    },
    addNames,
    applyPaths,
    namesOf: (rows) => namesOf(listed ? [] : rows),
    guess: (name, key, label) =>
      key === undefined ? guessed(name) : prepare(label ? { name, label } : { name }, false, key),
    select(names, sample, from = 0, count = tools.config.limits.columns) {
      const kept = listed
        ? listed.filter(
            (field) => !except.includes(field.name) && (isComputed(field) || !isHidden(field.name, sample)),
          )
        : inDisplayOrder(names, sample[0], tools).filter((name) => !except.includes(name));
      const shown = kept
        .slice(from, from + count)
        .map((field) => (typeof field === 'string' ? this.guess(field) : field));
      if (sample.length) for (const field of shown) check(field, sample);
      return { fields: shown, more: kept.length - from - shown.length };
    },
  };
}
