import { lazy, memo } from '../../base/cache.js';
import { inChunks } from '../../base/work.js';
import { isAmount, isTime, type Quantity, type Time } from '../../contract/meaning.js';
import { DAY } from '../../values/moment.js';
import type { ColumnData } from '../store/column-data.js';
import { quantityReader } from './cells.js';
import { Notation, numberToLimit } from './notation.js';
import type { Limit } from './restriction.js';
import { timeOfDay, timeToLimit, wallReader, writeTime } from './time-limits.js';

/** The rows whose numbers or times fall in one stretch, and the least and greatest of those. */
export interface Bin {
  count: number;
  least: number;
  most: number;
}

export interface Histogram {
  readonly bins: readonly Bin[];
  /** The text of the cells with the least and the greatest value, in each currency. */
  readonly ends: readonly (readonly [string, string])[];
  /** One end of a bin as a filter's limit. */
  toLimit(number: number): Limit;
}

/** Visits the rows that are counted, by their index and by their position among those. */
export type EachRow = (visit: (index: number, position: number) => void) => Generator<number, void>;

const BINS = 16;
/** Numbers that are put in their bins between two looks at the clock. */
const STEP = 16_384;

/** The least and greatest of some numbers, and the rows that have them. */
class Extent {
  least = Infinity;
  most = -Infinity;
  first = -1;
  last = -1;

  add(number: number, index: number): void {
    if (number < this.least) [this.least, this.first] = [number, index];
    if (number > this.most) [this.most, this.last] = [number, index];
  }
}

function* binsOf(
  numbers: Float64Array,
  least: number,
  span: number,
  areWhole: boolean,
): Generator<number, Bin[]> {
  // Whole numbers get bins of a whole width, or some bins would take in more of them than others.
  const width = areWhole ? Math.ceil((span + 1) / BINS) : span / BINS || 1;
  const count = Math.min(Math.floor(span / width) + 1, BINS) || 1;
  const bins = Array.from({ length: count }, () => ({ count: 0, least: Infinity, most: -Infinity }));
  yield* inChunks(numbers.length, STEP, (at) => {
    const number = numbers[at]!;
    if (number !== number) return;
    const bin = bins[Math.min(Math.floor((number - least) / width), count - 1) || 0]!;
    bin.count++;
    if (number < bin.least) bin.least = number;
    if (number > bin.most) bin.most = number;
  });
  return bins;
}

/** Bins the cells that are amounts, or times, like `typical`. Any other goes to `other`. */
export function* histogramOf(
  data: ColumnData,
  typical: Quantity,
  rows: number,
  each: EachRow,
  other: (index: number) => void,
): Generator<number, Histogram | undefined> {
  const { column, store } = data;
  const quantityAt = quantityReader(data);
  const numbers = new Float64Array(rows).fill(NaN);
  const extents = new Map<string | undefined, Extent>();
  const wallOn = memo(wallReader);
  let [areWhole, hasInstants, hasOthers] = [true, false, false];
  const numberOf = (cell: Quantity | undefined, onWall: boolean): number => {
    if (isAmount(typical)) return isAmount(cell) ? Number(cell.amount) : NaN;
    if (!isTime(cell)) return NaN;
    if (cell.moment.kind === 'instant') hasInstants = true;
    else hasOthers = true;
    if (!onWall) return cell.moment.time;
    const wall = wallOn(cell.scale)(cell.moment);
    return typical.kind === 'time' ? timeOfDay(wall) : typical.kind === 'day' ? wall - timeOfDay(wall) : wall;
  };
  const measure = (onWall: boolean, otherwise?: typeof other): Generator<number, void> =>
    each((index, position) => {
      const cell = quantityAt(index);
      const number = numberOf(cell, onWall);
      if (!Number.isFinite(number)) return otherwise?.(index);
      const currency = isAmount(cell) ? cell.scale.currency : undefined;
      const extent = extents.get(currency) ?? extents.set(currency, new Extent()).get(currency)!;
      extent.add((numbers[position] = number), index);
      areWhole &&= Number.isInteger(number);
    });
  const showsPart = typical.kind === 'day' || typical.kind === 'time';
  yield* measure(showsPart, other);
  // Instants can be set against times with no zone only by the clock that their cells show.
  if (!showsPart && hasInstants && hasOthers) {
    extents.clear();
    yield* measure(true);
  }
  if (!extents.size) return undefined;
  const all = [...extents.values()];
  const least = Math.min(...all.map((extent) => extent.least));
  const span = Math.max(...all.map((extent) => extent.most)) - least;

  const textOf = (index: number): string => {
    const [cell, place] = [quantityAt(index), column.placeOf(store.row(index), index, store.place)];
    // Over several days, the time of day would only take room.
    if (isTime(cell) && cell.kind === 'instant' && span > 2 * DAY) return dayOf(cell);
    const [value, { spec, display, bare }] = [column.field.value(place.record), column.setup];
    return (spec.block && display.text(value, place)) || bare.text(value, place);
  };
  const notation = lazy(() => (isAmount(typical) && all.length === 1 ? new Notation(typical) : undefined));
  return {
    bins: yield* binsOf(numbers, least, span, areWhole),
    ends: all.map(({ first, last }) => [textOf(first), textOf(last)]),
    toLimit(number) {
      if (!isTime(typical)) return numberToLimit(notation()?.shown(number) ?? number);
      if (typical.kind === 'time') return new Date(number).toISOString().slice(11, -1);
      return timeToLimit(number, !showsPart && !hasOthers);
    },
  };
}

function dayOf(cell: Time): string {
  const wall = wallReader(cell.scale)(cell.moment);
  return writeTime(timeToLimit(wall - timeOfDay(wall), false), cell);
}
