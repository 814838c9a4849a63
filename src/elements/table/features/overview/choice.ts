import { isChosen, type RankedColumn } from '../../../../overview/ranked-columns.js';
import { readSort } from '../../grid/headings.js';
import { filteredFields } from '../../table-input.js';
import type { TableHost } from '../feature.js';

/* Which columns show, given how wide they are. Nothing here touches the page. */

/** A record with more fields is not tried whole. */
const WHOLE_RECORD = 14;

/** The most pixels that a column gets beyond its need. A few columns far apart are hard to read across. */
const MOST_SLACK = 80;

/** The widths of a column, in pixels. */
export interface Size {
  /** What shows its cells whole, up to a limit. */
  natural: number;
  /** The least at which it is still worth showing. */
  least: number;
}

/** The columns that may show, each in the order of their ranks. */
export interface Wishes {
  /** These show whatever the width. */
  readonly required: readonly RankedColumn[];
  /** These show as far as there is room. */
  readonly chosen: readonly RankedColumn[];
  /** These show if everything then fits. */
  readonly spare: readonly RankedColumn[];
}

/** The reader must see what the rows are sorted or filtered by, and what they have asked for. */
export function wishesOf(columns: readonly RankedColumn[], host: TableHost): Wishes {
  const queried = new Set([...readSort(host.sort).map(({ field }) => field), ...filteredFields(host)]);
  const states = new Map(host.columnStates.map((state) => [state.field, state]));
  const open = columns.filter(({ name, setup }) => !(states.get(name)?.hidden ?? setup.column.hidden));
  const isAsked = ({ name, rank }: RankedColumn): boolean => {
    const { hidden, width, pinned } = states.get(name) ?? {};
    return rank.shown === 'always' || queried.has(name) || hidden === false || !!width || !!pinned;
  };
  const asked = open.filter(isAsked);
  const required = open.filter((one) =>
    asked.some((other) => other === one || other.name === one.rank.amount),
  );
  const others = open.filter((one) => !required.includes(one));
  const spare = columns.length <= WHOLE_RECORD ? others.filter(({ rank }) => rank.shown === 'spare') : [];
  return { required, chosen: others.filter(isChosen), spare };
}

/** Drops the lowest rank until the rest `fit`. An amount goes with its currency. */
function dropping(
  { required, chosen }: Wishes,
  fit: (columns: readonly RankedColumn[]) => boolean,
): RankedColumn[] {
  const kept = [...chosen];
  while (kept.length && !fit([...required, ...kept])) {
    const { amount } = kept.pop()!.rank;
    if (amount !== undefined && kept.at(-1)?.name === amount) kept.pop();
  }
  return [...required, ...kept];
}

/** The title, the status, and up to `values` other columns. */
export function columnsOfCard(wishes: Wishes, values: number): RankedColumn[] {
  const isValue = ({ rank: { role } }: RankedColumn): boolean => role !== 'title' && role !== 'status';
  const fit = (columns: readonly RankedColumn[]): boolean => columns.filter(isValue).length <= values;
  // An ID tells a reader least, so it is the first to go.
  const chosen = wishes.chosen
    .filter(isValue)
    .sort((a, b) => +(a.rank.role === 'id') - +(b.rank.role === 'id'));
  const required = [...wishes.required, ...wishes.chosen.filter((column) => !isValue(column))];
  return dropping({ ...wishes, required, chosen }, fit);
}

const total = (sizes: readonly Size[], key: keyof Size): number =>
  sizes.reduce((sum, size) => sum + size[key], 0);

export function columnsThatFit(
  wishes: Wishes,
  sizeOf: (column: RankedColumn) => Size,
  room: number,
): RankedColumn[] {
  const all = Object.values(wishes).flat() as RankedColumn[];
  if (total(all.map(sizeOf), 'natural') <= room) return all;
  return dropping(wishes, (columns) => total(columns.map(sizeOf), 'least') <= room);
}

/** Shares the room out. What is cut gets it first, the least needy first, and any that is left goes to all. */
export function widthsIn(sizes: readonly Size[], room: number): number[] {
  const widths = sizes.map(({ least }) => least);
  let spare = Math.max(room - total(sizes, 'least'), 0);
  const needs = sizes
    .map(({ natural, least }, at) => ({ at, need: natural - least }))
    .sort((a, b) => a.need - b.need);
  needs.forEach(({ at, need }, done) => {
    const given = Math.min(need, spare / (needs.length - done));
    widths[at]! += given;
    spare -= given;
  });
  return widths.map((width) => width + Math.min(spare / widths.length, MOST_SLACK));
}
