import { attempt } from '../../base/errors.js';
import { Fault, guarded } from '../../base/fault.js';
import { adapt } from '../../contract/adapter.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { Place } from '../../contract/place.js';
import { cellServices, fieldPlace } from '../../fields/open/cell-services.js';
import type { PreparedField } from '../../fields/field.js';
import { itemsOf } from '../../fields/read/items.js';
import type { Shown } from '../../fields/open/opening.js';
import { hasFields } from '../../fields/read/rows.js';
import { createSelection, type FieldSelection } from '../../fields/select/selection.js';
import { maskerFor, masksByValue, type Masker } from '../../guess/secrets.js';
import { isScalar } from '../../guess/secrets/judge.js';
import { maskKey } from '../../guess/secrets/text.js';
import { maskItemsOnRead } from '../../guess/secrets/values.js';
import { isPresented, modelOf } from '../../values/description.js';
import { take } from '../../values/items.js';
import { isBlank, isList, isObject } from '../../values/kinds.js';
import { keysOf } from '../../values/record.js';

/** What all the parts of one value share. */
interface Reader {
  readonly tools: FormatterTools;
  readonly selection: FieldSelection;
  /** How a value that is in no field is shown and masked. */
  readonly bare: Shown;
  readonly mask: Masker;
}

const LONG_LIST = 5000;

/** Whether a value is so long a list of plain values that masking it whole would hold up the page. */
const isLongList = (value: unknown): value is unknown[] =>
  !!attempt(
    () => Array.isArray(value) && value.length > LONG_LIST && !isPresented(value) && isScalar(value[0]),
  );

/** A value and the way to it. The explorer reads data only through this, so masks and presenters always hold. */
export class Part {
  readonly value: unknown;
  shown: Shown;
  readonly depth: number;
  /** The items of a list. */
  items: readonly unknown[] | undefined;
  /** The keys of a record. */
  keys: readonly string[] | undefined;
  /** How many parts it has. */
  size = 0;

  static root(data: unknown, tools: FormatterTools): Part {
    const bare = { display: tools.prepare(), expand: undefined, custom: false };
    const mask = maskerFor('', tools.config);
    return new Part({ tools, selection: createSelection({}, tools), bare, mask }, data);
  }

  private constructor(
    readonly reader: Reader,
    given: unknown,
    readonly parent?: Part,
    readonly key = '',
    readonly field?: PreparedField,
    /** Its key in paths and on the page. */
    readonly name = key,
  ) {
    const { tools, bare, mask } = reader;
    this.depth = parent ? parent.depth + 1 : 0;
    this.shown = field?.setup(parent!.value) ?? bare;
    this.value = guarded((raw) => {
      const { display } = this.shown;
      const spec = field?.setup(parent!.value).spec;
      const picksContents = isObject(raw) && (spec?.each ?? spec?.fields ?? spec?.except ?? spec?.overrides);
      const isLong = isLongList(raw);
      const masked = field || isLong ? raw : mask(raw, undefined);
      // A field's own place is guessed from its value, which would mask all of that.
      const place = isLong && field ? new Place({ field: key, record: parent!.value }) : this.place();
      if (picksContents || display.conceals(masked, place)) {
        this.shown = bare;
        return display.text(masked, this.place());
      }
      const value = adapt(masked, tools, !!parent?.items);
      if (!isObject(value) || value instanceof Fault || isBlank(value)) return value;
      for (let above = parent; above; above = above.parent)
        if (modelOf(above.value) === modelOf(value)) return `↻ ${tools.t('cycle')}`;
      const { config } = tools;
      if (isLongList(value))
        this.items = maskItemsOnRead(take(value, config.limits.elementRows).items, config);
      else if (isList(value)) this.items = itemsOf(value, config.limits.elementRows, tools)!.items;
      else if (hasFields(value)) this.keys = keysOf(value);
      this.size = (this.items ?? this.keys)?.length ?? 0;
      return value;
    }, given);
  }

  /** The parts from the whole data down to this one. */
  get trail(): Part[] {
    const trail: Part[] = [this];
    for (let above = this.parent; above; above = above.parent) trail.push(above);
    return trail.reverse();
  }

  /** The names that lead here. */
  get path(): string[] {
    return this.trail.slice(1).map(({ name }) => name);
  }

  /** Whether it is a list that a table shows with nothing lost. */
  get isRows(): boolean {
    const isRow = (item: unknown): boolean => hasFields(item) && !Array.isArray(item) && !isBlank(item);
    return !!attempt(() => this.items?.every(isRow));
  }

  place(refresh?: () => void): Place {
    const place = new Place({
      refresh,
      isItem: !!this.parent?.items,
      services: cellServices(this.reader.tools),
    });
    return this.field ? fieldPlace(this.field, this.parent!.value, place, this.reader.tools) : place;
  }

  at(index: number): Part {
    const { reader, items, keys } = this;
    if (items)
      return new Part(
        reader,
        guarded((at) => items[at], index),
        this,
        String(index),
      );
    const field = reader.selection.guess(keys![index]!);
    return new Part(reader, this.#read(field), this, field.name, field, this.#nameAt(index));
  }

  /** A field would mask a long list whole. Unless its name or a presenter has a say, that is left to its own part. */
  #read(field: PreparedField): unknown {
    const { value, reader } = this;
    const own: unknown = attempt(
      () => !isPresented(value) && Object.getOwnPropertyDescriptor(value, field.name)?.value,
    );
    return isLongList(own) && masksByValue(field.name, reader.tools.config) ? own : field.value(value);
  }

  /** A masked key gets its number, since two of them may look the same. */
  #nameAt(index: number): string {
    const key = this.keys![index]!;
    const masked = maskKey(key, this.reader.tools.config);
    return masked === key ? key : `${masked} (${index + 1})`;
  }

  child(key: string): Part | undefined {
    const numbered = Number(/ \((\d+)\)$/.exec(key)?.[1]) - 1;
    if (this.keys?.[numbered] && this.#nameAt(numbered) === key) return this.at(numbered);
    const index = this.keys?.indexOf(key) ?? (/^\d+$/.test(key) ? +key : -1);
    return index >= 0 && index < this.size ? this.at(index) : undefined;
  }

  /** The last part that these keys lead to. */
  follow(keys: readonly string[]): Part {
    const trail: Part[] = [this];
    for (const key of keys) {
      const next = trail.at(-1)!.child(key);
      if (!next) break;
      trail.push(next);
    }
    return trail.at(-1)!;
  }
}
