import { ViewError } from '../../../../base/errors.js';
import { filterOptions } from '../../../../base/raw-options.js';
import type { FormatterTools } from '../../../../contract/formatter.js';
import { unsuitedLimits } from '../../../../rows/filter/unsuited-limits.js';
import type { RowSet } from '../../../../rows/row-set.js';
import type { ArrangedColumn, TableContext, TableFeature, TableHost } from '../feature.js';
import { setSince, type GivenState, type TableState } from '../../state-types.js';
import { readState } from './format.js';

type Named = { readonly field: string };

/** A sort or filters from a state: all that were `wanted`, and the host's property as it was last left. */
interface Request {
  wanted: readonly Named[];
  applied: unknown;
  /** It has been through the check once. */
  checked?: true;
}

/** The lists that choose and order rows, with the option by which a column refuses each. */
const QUERIES = [
  ['sort', 'sortable'],
  ['filters', 'filterable'],
] as const;

function report(skipped: readonly string[], tools: FormatterTools): void {
  const named = skipped.slice(0, 10).map((piece) => piece.slice(0, 60));
  const rest = skipped.length > 10 ? ', and more' : '';
  if (skipped.length)
    tools.report(new ViewError('bad-option', `Passed over in "state": ${named.join(', ')}${rest}.`));
}

/** Puts an assigned state in force, as far as the columns allow, and lays the columns out. */
class StateFeature implements TableFeature {
  readonly #host: TableHost;
  #given: GivenState | undefined;
  /** The columns that the state named. Those that the reader has set since are no mistake if they go. */
  #stored: readonly Named[] = [];
  #requests: { sort?: Request; filters?: Request } = {};
  /** Entries that were reported. They are kept, as later data may have their column, but are no longer given out. */
  readonly #refused = new WeakSet<Named>();
  readonly #looked = new WeakSet<Named>();

  constructor(host: TableHost) {
    this.#host = host;
  }

  beforeQuery(rows: RowSet, tools: FormatterTools): void {
    const host = this.#host;
    const skipped: string[] = [];
    if (host.givenState !== this.#given) this.#read(skipped);

    const { list, sample, selection } = rows.columns;
    const byName = new Map(list.map((column) => [column.name, column]));
    const remote = !rows.inMemory;
    const known = sample.length > 0 && (remote || sample.length === rows.size || rows.progress === undefined);
    const judge = (entry: Named, name: string, allowed: boolean, certain: boolean): boolean => {
      if (allowed) this.#refused.delete(entry);
      else if (certain && !this.#refused.has(entry)) {
        this.#refused.add(entry);
        skipped.push(`"${entry.field}" in ${name}`);
      }
      return allowed;
    };

    for (const [name, option] of QUERIES) {
      const request = this.#request(name);
      // While new rows are on their way, what was in force stays so. It is checked before they are drawn.
      if (!request || (selection.guessed && !sample.length && request.checked)) continue;
      if (name === 'filters' && sample.length)
        request.wanted = request.wanted.flatMap((entry) => this.#suited(entry, rows, skipped));
      const allowed = request.wanted.filter((entry) => {
        const column = byName.get(entry.field);
        const usable = column && column.setup.column[option] !== false;
        return judge(entry, name, !!usable && !column.type.concealed, known || !!column);
      });
      if (JSON.stringify(allowed) !== JSON.stringify(host[name])) host[name] = allowed as never;
      request.applied = host[name];
      request.checked = true;
    }
    // Any later page of a server's rows may bring a column.
    for (const entry of host.columnStates === this.#stored ? this.#stored : [])
      judge(entry, 'columns', byName.has(entry.field), known && !(remote && selection.guessed));
    report(skipped, tools);
  }

  /** A filter without the limits that its column has no use for, which would leave no row. Each is looked at once. */
  #suited(filter: Named, rows: RowSet, skipped: string[]): Named[] {
    const column = rows.columns.list.find(({ name }) => name === filter.field);
    if (!column || column.type.concealed || this.#looked.has(filter)) return [filter];
    const unsuited: string[] = unsuitedLimits(filter, rows.store.column(column));
    skipped.push(...unsuited.map((side) => `${side} of "${filter.field}" in filters`));
    const kept = unsuited.length
      ? (filterOptions(filter, (key) => !unsuited.includes(key)) as Named)
      : filter;
    this.#looked.add(kept);
    return Object.keys(kept).length > 1 ? [kept] : [];
  }

  #read(skipped: string[]): void {
    const host = this.#host;
    const given = (this.#given = host.givenState);
    if (!given) this.#requests = {};
    if (!given?.unread) return;
    given.unread = false;
    const newer: string[] = setSince(given, host);
    const state: Partial<TableState> = filterOptions(
      readState(given.state, skipped),
      (name) => !newer.includes(name),
    );
    host.search = state.search ?? host.search;
    host.showsAllFields = !!state.allFields;
    if (state.columns) this.#stored = host.columnStates = state.columns;
    for (const [name] of QUERIES)
      if (state[name]) this.#requests[name] = { wanted: state[name], applied: host[name] };
  }

  /** A request stands until the reader or the app sets that property. */
  #request(name: 'sort' | 'filters'): Request | undefined {
    const request = this.#requests[name];
    if (request?.applied === this.#host[name] && this.#given === this.#host.givenState) return request;
    delete this.#requests[name];
    return undefined;
  }

  arrange(columns: readonly ArrangedColumn[]): readonly ArrangedColumn[] {
    const states = new Map(this.#host.columnStates.map(({ field, ...set }, rank) => [field, { set, rank }]));
    const stateOf = ({ column }: ArrangedColumn): ReturnType<typeof states.get> => states.get(column.name);
    const listed = columns.filter(stateOf).sort((a, b) => stateOf(a)!.rank - stateOf(b)!.rank);
    const arranged = columns
      .map((one) => (stateOf(one) ? listed.shift()! : one))
      .map((one) => ({ ...one, ...stateOf(one)?.set }));
    // A state from other data may hide every column that is left.
    if (arranged.every(({ hidden }) => hidden)) {
      const first = columns.find(({ hidden }) => !hidden)?.column;
      for (const one of arranged) one.hidden = one.column !== first;
    }
    return arranged;
  }

  state(inForce: TableState): TableState {
    const kept = (entries: readonly Named[] = []): never =>
      entries.filter((entry) => !this.#refused.has(entry)) as never;
    return {
      ...inForce,
      sort: kept(this.#request('sort')?.wanted ?? inForce.sort),
      filters: kept(this.#request('filters')?.wanted ?? inForce.filters),
      columns: kept(inForce.columns),
    };
  }
}

export const createFeature = ({ host }: TableContext): TableFeature => new StateFeature(host);
