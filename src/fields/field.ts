import { memo } from '../base/cache.js';
import { assertOption, isViewError, type ViewError } from '../base/errors.js';
import { Fault, guarded } from '../base/fault.js';
import { filterOptions, type RawOptions } from '../base/raw-options.js';
import { oneOf } from '../base/spelling.js';
import { resolve } from '../contract/adapter.js';
import type { Block, Display, FormatterTools } from '../contract/formatter.js';
import { inBothModes } from '../contract/modes.js';
import { Place } from '../contract/place.js';
import { camelCase } from '../dispatch/engine.js';
import { engineOf } from '../dispatch/engine-of.js';
import { withAttributes } from '../safety/attributes.js';
import { isObject } from '../values/kinds.js';
import { declaredOptions, hides } from '../values/record.js';
import { takeColumnOptions, type ColumnOptions } from './column-options.js';
import { headingOf } from './heading.js';
import { readerOf } from './read/reader.js';
import { isLinkField, recordLink } from './link/record-link.js';
import type { FieldExtras } from './types.js';
import type { FieldRule } from './guesses/field-rule.js';

/** A field's options, with its name and what the table around it says of it. */
export interface FieldSpec extends RawOptions, FieldExtras {
  readonly name: string;
  /** The `link` option names it. */
  readonly linked?: boolean;
  /** If the member is a method, the value is its result. */
  readonly calls?: boolean;
  /** A dotted path in `except` or `overrides` leads into it, so an object comes as a stand-in. */
  readonly narrowed?: boolean;
}

/** How a field shows its values. */
export interface FieldDisplay {
  readonly spec: FieldSpec;
  /** What its formatter was given. */
  readonly options: RawOptions;
  readonly display: Display;
  /** Without the link and the block, which need a record. */
  readonly bare: Display;
  /** No formatter was asked for. */
  readonly guessed: boolean;
  /** Whether its cells open to what they leave out. If that is not said, they do as the field around them. */
  readonly expand: boolean | undefined;
  /** The app has said how its values look, with a formatter, a block or a link. */
  readonly custom: boolean;
  readonly column: ColumnOptions;
  /** The cell's vetted attributes. */
  readonly attrs: RawOptions;
}

/** A field that is ready for any record. */
export interface PreparedField {
  readonly name: string;
  /** Its key in the object that holds it: the last step of a path. */
  readonly key: string;
  /** A value that looks like a secret is masked, as the programmer did not name the field. */
  readonly masks: boolean;
  /** The object that holds it, and so its sibling fields: the record, or an object inside that. */
  holder(record: unknown): unknown;
  /** Never throws on data: a `Fault` stands for a value that does, and a mask for a secret. */
  value(record: unknown): unknown;
  /** Depends on the record only when its presenter declares the field. */
  setup(record: unknown): FieldDisplay;
  label(record: unknown): string;
  /** More rules for its column, which are tried after the built-in ones. */
  readonly rules?: readonly FieldRule[];
}

const FOOTERS = ['sum', 'average', 'min', 'max', 'count'];
const NOT_FOR_CELLS = /^(?:target|rel|download|hreflang|referrerpolicy|loading|width|height)$/i;

/** Whether an option is one of the formatter's own, as an app's formatter may have one of any name. */
export function isFormatterOption(option: string, as: unknown, tools: FormatterTools): boolean {
  const formatter = typeof as === 'string' ? engineOf(tools).formatters.get(camelCase(as)) : undefined;
  if (!formatter) return false;
  const { allowedOptions, reservedOptions = [], defaults = {} } = formatter;
  return !allowedOptions || [...allowedOptions, ...reservedOptions].includes(option) || option in defaults;
}

function createFieldDisplay(spec: FieldSpec, named: boolean, tools: FormatterTools): FieldDisplay {
  const {
    name,
    label,
    get,
    attrs,
    footer,
    compare,
    block,
    reason,
    linked,
    calls,
    narrowed,
    expand,
    ...rest
  } = spec;
  engineOf(tools).equipment.needCodeInside?.(rest);
  // On a field, `overview` is about the field, though its formatter may be a table with that option too.
  const isNested = /^(?:table|definition[-_]?list)$/i.test(rest.as as string);
  const column = takeColumnOptions(
    rest,
    (option) => isFormatterOption(option, rest.as, tools) && !(isNested && option === 'overview'),
  );
  const passesExpand = expand !== undefined && isFormatterOption('expand', rest.as, tools);
  assertOption(passesExpand || typeof (expand ?? true) === 'boolean', 'expand', 'true or false');
  for (const [key, value] of Object.entries({ get, compare, block }))
    assertOption(!value || typeof value === 'function', key, 'a function');
  if (footer && typeof footer !== 'function') oneOf(footer, 'footer', FOOTERS);
  const inner = filterOptions(attrs, (key) => NOT_FOR_CELLS.test(key));
  const { to } = rest;
  // A field's `to` takes the record, whichever formatter gets it.
  const target =
    rest.as === 'email' && typeof to === 'function'
      ? (_: unknown, place: Place) => to(place.record, place)
      : to;
  const options = filterOptions({
    ...rest,
    // An app's formatter may have an option of this name too.
    shape: reason ? undefined : rest.shape,
    expand: passesExpand ? expand : undefined,
    to: target,
    attrs: Object.keys(inner).length ? inner : undefined,
  });
  const prepare = (as: RawOptions, around?: Block): Display => tools.prepare(as, around);
  const { display, bare } =
    linked || isLinkField(options)
      ? recordLink(options, block, prepare, tools)
      : {
          display: prepare(options, block),
          bare: block ? tools.prepareGuess(options) : undefined,
        };
  const forCell = filterOptions(attrs, (key) => !NOT_FOR_CELLS.test(key));
  const custom =
    (rest.as ?? 'auto') !== 'auto' ||
    !!(block || linked || isLinkField(options) || rest.each || rest.fields || rest.except);
  const byTable = tools.allOptions.expand as boolean | undefined;
  return {
    spec,
    options,
    custom,
    column,
    expand: passesExpand ? false : (expand ?? (custom ? false : (byTable ?? (named ? false : undefined)))),
    display: get ? ofWholeRecord(display) : display,
    bare: bare ?? display,
    guessed: [undefined, 'auto', 'link'].includes(rest.as as string),
    attrs: withAttributes('td', {}, forCell, tools.report),
  };
}

/** Lets a field's value be its own record, which is no cycle. */
function ofWholeRecord(display: Display): Display {
  const at = (value: unknown, place: Place): Place =>
    value === place.record ? new Place({ ...place }) : place;
  return {
    ...display,
    ...inBothModes((mode, value, place) => display[mode](value, at(value, place))),
    sortKey: (value, place) => display.sortKey(value, at(value, place)),
    meaning: (value, place) => display.meaning(value, at(value, place)),
  };
}

/** Whether options ask for a value even if its name sounds like a secret. */
export function unmasks({ get, as = 'auto' }: RawOptions = {}): boolean {
  return !!get || (!!as && as !== 'auto');
}

/** A presenter's options for a field, under those of the call. Another formatter leaves the old one's behind. */
export function over(declared: RawOptions, spec: FieldSpec): FieldSpec {
  const { label, blank, attrs, footer, compare } = declared;
  const replaced = spec.as !== undefined && spec.as !== declared.as;
  return { ...(replaced ? filterOptions({ label, blank, attrs, footer, compare }) : declared), ...spec };
}

/**
 * How a field is shown where no presenter declares it. An unknown option may be for a presenter's own
 * formatter, if that takes any, so its error is handed back to be thrown for a record that has none.
 */
function undeclaredDisplay(
  spec: FieldSpec,
  named: boolean,
  tools: FormatterTools,
): [FieldDisplay, ViewError?] {
  try {
    return [createFieldDisplay(spec, named, tools)];
  } catch (error) {
    const takesAny = [...engineOf(tools).formatters.values()].some(({ allowedOptions }) => !allowedOptions);
    if (spec.as || !takesAny || !isViewError(error) || error.code !== 'unknown-option') throw error;
    return [{ ...createFieldDisplay({ name: spec.name }, named, tools), spec }, error];
  }
}

/**
 * Prepares a field. One that the programmer `named` is shown even if it sounds like a secret. The name
 * of any other is a single key, unless it `isPath`.
 */
export function createField(
  spec: FieldSpec,
  named: boolean,
  tools: FormatterTools,
  isPath = named,
): PreparedField {
  const { name } = spec;
  const [own, refusal] = undeclaredDisplay(spec, named, tools);
  const declaredDisplayFor = memo(
    (declared: RawOptions) => createFieldDisplay(over(declared, spec), true, tools),
    50,
  );
  const reading = { isPath, masks: !named, calls: spec.calls };
  const read = spec.get ?? readerOf(name, reading, tools);
  // At the end of a path, it is the presenter of the last object that declares the field.
  const [, parent, last] = (isPath && /^(.+)\.([^.]+)$/.exec(name)) || [];
  const readParent = parent && readerOf(parent, reading, tools);
  const holderOf = (record: unknown): unknown =>
    readParent ? resolve(readParent(record), tools, false) : record;
  const declaredOf = (record: unknown): unknown =>
    declaredOptions(record, name) ?? (readParent && declaredOptions(holderOf(record), last!));
  const setup = (record: unknown): FieldDisplay => {
    const declared = guarded(declaredOf, record);
    if (refusal && !declared && isObject(record) && !hides(record, name)) throw refusal;
    return declared && !(declared instanceof Fault) ? declaredDisplayFor(declared as RawOptions) : own;
  };
  return {
    name,
    key: last ?? name,
    masks: !named,
    holder: (record) => guarded(holderOf, record),
    value: (record) => guarded(read, record),
    setup,
    label: (record) => setup(record).spec.label ?? headingOf(name, record, tools),
  };
}
