import type { Block, Formatted } from '../contract/formatter.js';
import type { ListLayout, TableLayout } from '../contract/layouts.js';
import type { Attrs, CommonOptions, FormatterName, FormatterOptions } from '../contract/options.js';
import type { Place } from '../contract/place.js';
import type { ColumnOptions } from './column-options.js';

type Leaf = string | number | bigint | boolean | symbol | Date | ((...args: never[]) => unknown);
type Unchecked = ReadonlyMap<unknown, unknown> | readonly unknown[];

/** A row type's keys and dotted paths. Beyond three steps, and where keys are unknown, any string. */
export type FieldName<R, Depth extends unknown[] = []> = unknown extends R
  ? string
  : R extends Leaf | null | undefined
    ? Depth extends []
      ? 'value'
      : never
    : R extends Unchecked
      ? string
      : Depth['length'] extends 3
        ? string
        : [keyof R] extends [never]
          ? string
          : {
              [K in keyof R & (string | number)]: `${K}` | `${K}.${FieldName<R[K], [...Depth, 0]>}`;
            }[keyof R & (string | number)];

/** The type at a field's name or path. */
export type FieldValue<R, N> = R extends null | undefined
  ? never
  : N extends keyof R
    ? R[N]
    : N extends `${infer Head}.${infer Rest}`
      ? Head extends keyof R
        ? FieldValue<R[Head], Rest>
        : unknown
      : unknown;

export type Footer<R = unknown> =
  'sum' | 'average' | 'min' | 'max' | 'count' | { total(values: unknown[], rows: R[]): unknown }['total'];

/**
 * What a field takes besides its formatter's options. Its functions are typed as methods, so that they
 * may name their value and record where the compiler knows neither, as on an element.
 */
export interface FieldExtras<R = unknown, V = unknown> extends ColumnOptions {
  /** The heading. */
  label?: string;
  /** Computes the value. */
  get?(record: R): unknown;
  /** Attributes for the cell. Those that only a link or image has, such as `target`, go there. */
  attrs?: Attrs;
  footer?: Footer<R>;
  /** Orders two values that are not blank, in `<x-table-for>`. */
  compare?(a: NonNullable<V>, b: NonNullable<V>): number;
  block?: { show(formatted: Formatted<V, R>): unknown }['show'];
  /** In a link field: the target, from the record. */
  to?: string | URL | { target(record: R, place: Place): string | URL | null | undefined }['target'];
  /** Whether a cell opens to what it leaves out. By default a guessed field does, and a named one does not. */
  expand?: boolean;
  /** Written by `explain`: why the field was guessed as it was. */
  reason?: string;
  /** Written by `explain`: the rule that found the rows or spread the field, and where. */
  shape?: string;
}

export type FieldOptions<R = unknown, V = unknown> = FieldExtras<R, V> &
  CommonOptions &
  FormatterOptions<'to'>;

/** Any string. The literal makes the compiler quote a misspelt name in its message. */
type FreeName = 'value' | (string & {});

/** A name, a dotted path, or options. With `get`, the name is free. */
export type Field<R = unknown> =
  | FieldName<R>
  // The last form is what `explain` gives, whose names the compiler cannot know.
  | (FieldOptions<R> &
      (
        | { name: FieldName<R> }
        | { name: FreeName; get(record: R): unknown }
        | { name: FreeName; reason: string }
      ));

/** Adds fields one by one. */
export interface FieldBuilder<R = unknown> {
  view<N extends FieldName<R>>(
    name: N,
    as?: FormatterName | FieldOptions<R, FieldValue<R, N>>,
    block?: Block<FieldValue<R, N>, R>,
  ): void;
  view<N extends FieldName<R>>(name: N, block: Block<FieldValue<R, N>, R>): void;
  view<V>(name: string, options: FieldOptions<R, V> & { get(record: R): V }, block?: Block<V, R>): void;
}

export type Builder<R = unknown> = (builder: FieldBuilder<R>) => void;

/** Which fields to show, and how. */
export interface FieldsOptions<R = unknown> {
  /** The fields, in order. By default, every key of every row. */
  fields?: readonly Field<R>[];
  except?: readonly FieldName<R>[];
  /** Options for some fields, while the rest are guessed. */
  overrides?: { [N in FieldName<R>]?: FormatterName | FieldOptions<R, FieldValue<R, N>> };
  /** The field, or fields, whose text links to the record. */
  link?: FieldName<R> | readonly FieldName<R>[];
  /** `false` keeps cells from opening to what they leave out. `true` lets named fields open too. */
  expand?: boolean;
  /** Amounts are in their currency's minor unit, such as cents. */
  minorUnits?: boolean;
  /** Leads with the fields that matter, and keeps the rest for the record's own page. */
  overview?: boolean;
  /** The `<model>` in the translation `fields.<model>.<name>`. By default `__typename`, or the class's name. */
  model?: string;
}

export interface TableOptions<R = unknown> extends FieldsOptions<R> {
  caption?: string;
  /** The message for no rows. */
  empty?: string;
  /** What a row is known by when the rows change: a field, or a function. By default, an ID that is unique. */
  rowKey?: FieldName<R> | { key(record: R): unknown }['key'];
  layout?: TableLayout;
}

export interface ListOptions<R = unknown> extends FieldsOptions<R> {
  /** Leaves out the pairs whose value is blank. */
  skipBlank?: boolean;
  layout?: ListLayout;
}
