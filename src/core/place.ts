import type { Traits } from '../guess/traits.js';
import { modelOf } from './adapter.js';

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

  /** @internal Notes that what is shown lacks some of the value, so that its cell can offer to open it. */
  leaveOut(): void {
    this.#cell.#leftOut = true;
  }

  /** @internal Whether anything was left out of this cell. */
  get leftOut(): boolean {
    return this.#leftOut;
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
