import { modelOf } from '../values/description.js';
import type { Traits } from './traits.js';

/** Reads one field of any record. */
export interface FieldReader {
  readonly name: string;
  /** Its key in the object that holds it: the last step of a path. */
  readonly key: string;
  /** The object that holds it, and so its sibling fields: the record, or an object inside that. */
  holder(record: unknown): unknown;
  /** Never throws on data: a `Fault` stands for a value that does, and a mask for a secret. */
  value(record: unknown): unknown;
}

/** Where a value stands: its field and record, and the values it is nested in. */
export class Place {
  /** The name of the field that holds the value. */
  field: string | undefined;
  /** In a cell of a table or definition list, the record the cell belongs to. */
  record: unknown;
  /** In a cell of a table, the row's index. */
  index: number | undefined;
  /** Draws the value again. Missing when the result is only a string. */
  refresh: (() => void) | undefined;
  /** @internal What the whole column looks like. */
  traits: Traits | undefined;
  /** @internal Inside a table cell or a sentence, where there is room for one line only. */
  inline = false;
  /** @internal Among other values on one line, where a value with parts needs brackets. */
  crowded = false;
  /** @internal An item of a list, or a row. */
  listed = false;
  /** @internal Inside a field that does not open, so nothing in it opens either. */
  closed = false;
  /** @internal Only the first line of the value is wanted. */
  previewing = false;
  /** @internal The reader opened this value, so it is no whole reply. */
  opened = false;
  /** @internal Guesses a field of an object that is shown on one line inside a cell. */
  guessField: ((field: FieldReader, record: unknown) => Traits) | undefined;
  /** @internal */
  depth = 0;
  #cell: Place = this;
  #leftOut = false;
  #holder: unknown;
  #parent: Place | undefined;
  #root: Place = this;
  #spent = 0;

  /** @internal */
  constructor(refresh?: () => void) {
    this.refresh = refresh;
  }

  /** The place of a value that `holder` contains. Pass it on, so cycles and limits are noticed. */
  inside(holder: unknown, field?: string): Place;
  /** @internal */
  inside(holder: unknown, field: string | undefined, inline: boolean): Place;
  inside(holder: unknown, field = this.field, inline = true): Place {
    const place = this.#child(holder, field, inline);
    place.#root = this.#root;
    place.#cell = this.#cell;
    this.#root.#spent++;
    return place;
  }

  /** @internal The place of a cell. The outermost table or list gives each cell its own allowance. */
  cell(record: unknown, field: string, inline: boolean, index?: number): Place {
    const place = this.depth ? this.inside(record, field, inline) : this.#child(record, field, inline);
    place.#cell = place;
    place.record = record;
    place.index = index;
    return place;
  }

  #child(holder: unknown, field: string | undefined, inline: boolean): Place {
    const place = new Place(this.refresh);
    place.field = field;
    place.inline = inline;
    place.closed = this.closed;
    place.previewing = this.previewing;
    place.guessField = this.guessField;
    place.depth = this.depth + 1;
    place.#holder = holder;
    place.#parent = this;
    return place;
  }

  /** @internal The same place with a copy of its allowance, to show one value a second way. */
  fork(refresh = this.refresh): Place {
    const place = Object.assign(new Place(), this, { refresh });
    place.#holder = this.#holder;
    place.#parent = this.#parent;
    place.#spent = this.#root.#spent;
    return place;
  }

  /** @internal The same place, for showing only the start of its value. */
  preview(): Place {
    const place = this.fork();
    place.previewing = true;
    place.#spent = 0;
    return place;
  }

  /** @internal The place of this value once the reader opens it. Limits start afresh, and cycles are still seen. */
  open(): Place {
    const place = Object.assign(this.fork(), { depth: 0, inline: false, crowded: false, opened: true });
    place.#spent = 0;
    return place;
  }

  /** @internal Counts values that were shown through another place, such as a preview. */
  spend(values: number): void {
    this.#root.#spent += values;
  }

  /** @internal Notes that what is shown lacks some of the value, so that its cell can offer to open it. */
  leaveOut(): void {
    this.#cell.#leftOut = true;
  }

  /** @internal Whether anything was left out of this cell. */
  get leftOut(): boolean {
    return this.#cell.#leftOut;
  }

  /** @internal How many values the outermost nested value has shown so far. */
  get spent(): number {
    return this.#root.#spent;
  }

  /** @internal Whether `value` is one of the values this place is nested in. */
  isWithin(value: unknown): boolean {
    return (
      this.#parent !== undefined && (modelOf(this.#holder) === modelOf(value) || this.#parent.isWithin(value))
    );
  }
}
