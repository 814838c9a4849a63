import type { FormatterTools } from '../contract/formatter.js';
import type { Column } from '../fields/column.js';
import type { Sample } from '../fields/type/sample.js';
import { sampleOf } from '../values/items.js';
import { CATEGORIES } from '../vocabulary/overview.js';
import { suitsBadge } from './calm.js';
import { candidateOf, isMostly, RANKED_ROWS, type Candidate } from './candidate.js';
import { isOpaque } from './codes.js';
import { labelCandidate } from './label-column.js';
import { lift } from './lift.js';
import {
  CONSTANT,
  DRAWBACKS,
  isStatus,
  LEFT_OUT,
  NESTED,
  SIGNALS,
  type Drawback,
  type Signal,
} from './signals.js';
import { findTitle, type Title } from './title.js';
import { unitFieldOf } from './units.js';

/** Where a field stands in an overview. It names its column, so that it holds for new rows too. */
export interface Rank {
  readonly name: string;
  /**
   * `always` shows whatever the width, and `chosen` as far as there is room. `spare` shows only if the
   * whole record fits, and `record` only in the record.
   */
  readonly shown: 'always' | 'chosen' | 'spare' | 'record';
  readonly reason: string;
  readonly role?: 'title' | 'status' | 'id' | undefined;
  readonly isBadge?: boolean | undefined;
  /** On a card it needs no heading. */
  readonly speaksForItself?: boolean | undefined;
  /** For a column that is not the table's own: the column that it was lifted from, or `null` for the row's label. */
  readonly parent?: string | null | undefined;
  /** For a number: the field with its currency or unit. */
  readonly unit?: string | undefined;
  /** For such a field: the number that it stands beside. */
  readonly amount?: string;
}

export const isAmongChosen = (shown: Rank['shown']): boolean => shown === 'always' || shown === 'chosen';

/** What is to be ranked. */
export interface Subject {
  readonly columns: readonly Column[];
  readonly sample: Sample;
  /** The app has listed the fields, so their order is their rank. */
  readonly isListed: boolean;
  /** A `record` stands by itself. A `nested` list is inside one, and leads with some field whatever it has. */
  readonly form: 'list' | 'record' | 'nested';
  readonly tools: FormatterTools;
}

/** The most columns to choose, and how many are enough if only those that never vary are left. */
const [MOST, ENOUGH] = [8, 6];

const ASKED = 'the field asks for it';

const askedOf = ({ column: { setup } }: Candidate): unknown =>
  setup.column.hidden ? false : setup.column.overview;

/** Gives each field its rank, in the order of the steps of `rank`. */
class Ranking {
  readonly #subject: Subject;
  readonly #rows: readonly unknown[];
  /** The table's own columns, and then those that could be lifted. */
  readonly #all: Candidate[];
  readonly #ranks = new Map<Candidate, Rank>();
  readonly #shown: Candidate[] = [];
  readonly #drawbacks = new Map<Candidate, Drawback | undefined>();

  constructor(subject: Subject) {
    const { columns, sample, isListed, tools } = (this.#subject = subject);
    const rows = (this.#rows = sampleOf(sample.rows, RANKED_ROWS));
    const own = columns.map((column) => candidateOf(column, rows, tools, sample));
    const lifted = own.flatMap((one) =>
      isListed || askedOf(one) === false ? [] : lift(one, rows, sample, tools),
    );
    this.#all = [...own, ...lifted.filter((one) => !columns.some(({ name }) => name === one.column.name))];
  }

  get #left(): Candidate[] {
    return this.#all.filter((one) => !this.#ranks.has(one));
  }

  /** Those that show come first. A lifted value that does not show is no column. */
  get ranks(): Rank[] {
    const tier = (...wanted: Rank['shown'][]): Rank[] =>
      [...this.#ranks.values()].filter(({ shown }) => wanted.includes(shown));
    return [
      ...tier('always', 'chosen'),
      ...[...tier('spare'), ...tier('record')].filter(({ parent }) => parent === undefined),
    ];
  }

  leaveOut(): void {
    for (const one of this.#all) {
      const asked = askedOf(one);
      const drawback =
        asked === undefined && !this.#subject.isListed && LEFT_OUT.find(({ test }) => test(one));
      if (asked === false || drawback) this.#place(one, 'record', drawback ? drawback.reason : ASKED);
    }
  }

  chooseTitle(): void {
    const { parts = [], reason = '' } = this.#title() ?? {};
    for (const part of parts) this.#place(part, 'always', reason, { role: 'title', isBadge: false });
  }

  chooseInOrder(): void {
    const status = this.#left.find((one) => isStatus(one, this.#all));
    for (const one of this.#left)
      this.#choose(one, 'the fields are in this order', { role: one === status ? 'status' : undefined });
  }

  /** Lets each signal choose among the fields with no drawback, and then among those that never vary. */
  chooseBySignals(): void {
    const usable = [...this.#shown, ...this.#left];
    const served = new Set<Signal>();
    for (const [drawback, most] of [
      [undefined, MOST],
      [CONSTANT, ENOUGH],
    ] as const) {
      for (const signal of SIGNALS) {
        if (this.#shown.length >= most) break;
        if (served.has(signal) || (drawback && signal.most === Infinity && this.#shown.length > 3)) continue;
        let count = 0;
        for (const one of signal.find(this.#left, usable)) {
          if (count >= signal.most || this.#shown.length >= most) break;
          if (
            one &&
            !this.#ranks.has(one) &&
            this.#drawbackOf(one) === drawback &&
            this.#offer(one, signal, usable)
          )
            count++;
        }
        if (count >= signal.most) served.add(signal);
      }
    }
  }

  placeTheRest(): void {
    for (const one of this.#left.filter(askedOf)) this.#choose(one, ASKED);
    const own = this.#left.filter(({ isLifted }) => !isLifted);
    for (const one of own.filter((each) => !this.#drawbackOf(each))) {
      const isWanted = this.#shown.length < ENOUGH && !isMostly(one, isOpaque) && !this.#repeated(one);
      this.#place(
        one,
        isWanted ? 'chosen' : 'spare',
        isWanted ? 'there is room for it' : 'other fields say more',
      );
    }
    for (const one of own) {
      const drawback = this.#drawbackOf(one);
      if (drawback)
        this.#place(
          one,
          drawback === NESTED ? 'record' : this.#shown.length < 2 ? 'chosen' : 'spare',
          drawback.reason,
        );
    }
  }

  #title(): Title | undefined {
    const { isListed, form, tools } = this.#subject;
    const left = this.#left;
    const asked = left.filter((one) => askedOf(one) === 'title');
    if (asked.length) return { parts: asked, reason: ASKED };
    const first = { parts: left.slice(0, 1), reason: 'it is the first of the fields' };
    if (isListed) return first;
    const label = labelCandidate(this.#subject, this.#rows);
    if (label) return { parts: [label], reason: 'it is the label of the record' };
    return findTitle(left, this.#rows, form !== 'record', tools) ?? (form === 'nested' ? first : undefined);
  }

  #drawbackOf(one: Candidate): Drawback | undefined {
    if (!this.#drawbacks.has(one))
      this.#drawbacks.set(one, askedOf(one) ? undefined : DRAWBACKS.find(({ test }) => test(one)));
    return this.#drawbacks.get(one);
  }

  /** A column that shows and has the same text in the first rows, and not by chance as two counts of 1 do. */
  #repeated(one: Candidate): Candidate | undefined {
    if (askedOf(one) || one.kind() === 'boolean' || (one.distinct === 1 && one.textAt(0).length < 4))
      return undefined;
    const rows = [...this.#rows.slice(0, 8).keys()];
    const isIn = (text: string, other: string): boolean =>
      text === other || (text.length > 10 && other.includes(text));
    return this.#shown.find((other) => rows.every((row) => isIn(one.textAt(row), other.textAt(row))));
  }

  /** Takes a field that a signal has found, unless it adds nothing. A number brings its currency or unit. */
  #offer(one: Candidate, signal: Signal, usable: readonly Candidate[]): boolean {
    const same = this.#repeated(one);
    if (same) this.#place(one, 'record', `it repeats ${same.column.name}`);
    // Such as `total tax` beside `total`, or `created gmt` beside `created`.
    const isVariant = this.#shown.some(
      (other) => one.phrase.startsWith(`${other.phrase} `) && one.kind() === other.kind(),
    );
    if (same || (isVariant && !askedOf(one))) return false;
    const found = unitFieldOf(one, usable);
    const currency = found && !this.#ranks.has(found) ? found : undefined;
    const needsCurrency = one.kind() !== 'money';
    if (currency && needsCurrency && this.#room < 2) return false;
    const { reason, role, isBadge, speaksForItself } = signal;
    this.#choose(one, reason, {
      role,
      speaksForItself: speaksForItself?.(one),
      ...(isBadge && { isBadge: suitsBadge(one) }),
    });
    const amount = one.column.name;
    if (currency && needsCurrency)
      this.#choose(currency, `it is the unit of ${amount}`, { amount, speaksForItself: true });
    else if (currency && !askedOf(currency))
      this.#place(currency, 'record', `the cells of ${amount} show it`);
    return true;
  }

  /** How many more can be chosen, besides those that the app has asked for. */
  get #room(): number {
    return MOST - this.#shown.length - this.#left.filter(askedOf).length;
  }

  #choose(one: Candidate, reason: string, more?: Partial<Rank>): void {
    if (askedOf(one)) this.#place(one, 'always', ASKED, more);
    else this.#place(one, this.#room > 0 ? 'chosen' : 'spare', reason, more);
  }

  #place(one: Candidate, shown: Rank['shown'], reason: string, more?: Partial<Rank>): void {
    if (isAmongChosen(shown)) this.#shown.push(one);
    const isBadge = (isStatus(one, this.#all) || CATEGORIES[0]!.test(one.phrase)) && suitsBadge(one);
    const unit = shown === 'record' ? undefined : unitFieldOf(one, this.#all)?.column.name;
    this.#ranks.set(one, {
      name: one.column.name,
      shown,
      reason,
      isBadge,
      unit,
      parent: one.parent,
      ...more,
    });
  }
}

/** The fields of some rows in the order in which they matter, each with its reason. The title, if any, is first. */
export function rank(subject: Subject): Rank[] {
  const ranking = new Ranking(subject);
  ranking.leaveOut();
  ranking.chooseTitle();
  if (subject.isListed) ranking.chooseInOrder();
  else ranking.chooseBySignals();
  ranking.placeTheRest();
  return ranking.ranks;
}
