import { modelOf } from '../values/description.js';
import type { Traits } from './traits.js';

/** What a table or list does for the values nested in its cells. They need no code for it elsewhere. */
export interface CellServices {
  /** Guesses one field of an object that is shown on a line. */
  guessField(key: string, record: object): Traits;
  /** The whole of a value, for a control that opens it. */
  open(value: unknown, place: Place): unknown;
  /** A value as JSON, with its secrets masked. */
  writeJson(value: unknown, place: Place): string;
}

/** @internal What a new place is told. The rest comes from the place that it is made from. */
export type Position = Partial<
  Pick<
    Place,
    | 'field'
    | 'record'
    | 'index'
    | 'refresh'
    | 'traits'
    | 'services'
    | 'inline'
    | 'amongOthers'
    | 'isItem'
    | 'closed'
    | 'previewing'
    | 'opened'
    | 'depth'
  >
>;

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
  readonly traits: Traits | undefined;
  /** @internal Missing outside a cell. */
  readonly services: CellServices | undefined;
  /** @internal Inside a table cell or a sentence, where there is room for one line only. */
  readonly inline: boolean;
  /** @internal Among other values on one line, where a value with parts needs brackets. */
  readonly amongOthers: boolean;
  /** @internal An item of a list, or a row. */
  readonly isItem: boolean;
  /** @internal Inside a field that does not open, so nothing in it opens either. */
  readonly closed: boolean;
  /** @internal Only the first line of the value is wanted. */
  readonly previewing: boolean;
  /** @internal The reader opened this value, so it is no whole reply. */
  readonly opened: boolean;
  /** @internal */
  readonly depth: number;
  #holder: unknown;
  #parent: Place | undefined;
  /** The outermost nested value, which counts the values shown inside it. */
  #root: Place = this;
  #spent = 0;
  /** The cell around it, which notes whether anything was left out. */
  #cell: Place = this;
  #leftOut = false;

  /** @internal `parent` is the place of the value that contains this one. */
  constructor(position: Position = {}, parent?: Place) {
    this.field = position.field;
    this.record = position.record;
    this.index = position.index;
    this.refresh = position.refresh ?? parent?.refresh;
    this.traits = position.traits;
    this.services = position.services ?? parent?.services;
    this.inline = position.inline ?? !!parent;
    this.amongOthers = !!position.amongOthers;
    this.isItem = !!position.isItem;
    this.closed = position.closed ?? !!parent?.closed;
    this.previewing = position.previewing ?? !!parent?.previewing;
    this.opened = !!position.opened;
    this.depth = position.depth ?? (parent ? parent.depth + 1 : 0);
    this.#parent = parent;
  }

  /** The place of a value that `holder` contains. Pass it on, so cycles and limits are noticed. */
  inside(holder: unknown, field?: string): Place;
  /** @internal */
  inside(holder: unknown, field: string | undefined, position: Position): Place;
  inside(holder: unknown, field = this.field, position?: Position): Place {
    const place = new Place(position, this);
    place.field = field;
    place.#holder = holder;
    place.#cell = this.#cell;
    (place.#root = this.#root).#spent++;
    return place;
  }

  /** @internal The place of a cell. The outermost table or list gives each cell its own allowance. */
  cell(holder: unknown, position: Position): Place {
    const place = new Place(position, this);
    place.#holder = holder;
    if (this.depth) (place.#root = this.#root).#spent++;
    return place;
  }

  /** @internal The same place with a copy of its allowance, to show one value a second way. */
  fork(changes?: Position, spent = this.spent): Place {
    const place = new Place({ ...this, ...changes });
    place.#holder = this.#holder;
    place.#parent = this.#parent;
    place.#spent = spent;
    return place;
  }

  /** @internal The same place, for showing only the start of its value on one line. */
  preview(): Place {
    return this.fork({ previewing: true, inline: true }, 0);
  }

  /** @internal The place of this value once the reader opens it. Limits start afresh, and cycles are still seen. */
  open(): Place {
    return this.fork({ depth: 0, inline: false, amongOthers: false, opened: true, traits: undefined }, 0);
  }

  /** @internal Counts values that were shown through another place, such as a preview. */
  spend(values: number): void {
    this.#root.#spent += values;
  }

  /** @internal How many values the outermost nested value has shown so far. */
  get spent(): number {
    return this.#root.#spent;
  }

  /** @internal Notes that what is shown lacks some of the value, so that its cell can offer to open it. */
  leaveOut(): void {
    this.#cell.#leftOut = true;
  }

  /** @internal Whether anything was left out of this cell. */
  get leftOut(): boolean {
    return this.#cell.#leftOut;
  }

  /** @internal Whether `value` is one of the values this place is nested in. */
  isWithin(value: unknown): boolean {
    return (
      this.#parent !== undefined && (modelOf(this.#holder) === modelOf(value) || this.#parent.isWithin(value))
    );
  }
}
