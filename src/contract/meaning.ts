import type { Moment } from '../values/moment.js';
import type { Numeric } from '../values/numeric.js';
import type { Display } from './formatter.js';

/*
 * What a formatter tells of a value besides its text. Filters, summaries and totals ask for this, so
 * they need to know no formatter and no option.
 */

/** How a formatter writes amounts. Every amount here is in the data's own unit. */
export interface NumberScale {
  readonly locale: string;
  /** An amount as a cell would show it. */
  text(amount: Numeric): string;
  /** The same for an amount that was worked out, and so has more decimals than any cell. */
  rounded?(amount: Numeric): string;
  /**
   * What each unit of the text is worth, the smallest first: `[100]` for cents that show as dollars,
   * and `[1, 1000, …]` for bytes. It is missing for an app's formatter, which does not say.
   */
  readonly units?: readonly number[];
  /** Where a number means nothing without its unit: for each of the `units`, a name that a person may type. */
  readonly names?: readonly string[];
  /** An ISO 4217 code, or the symbol of an amount that came as text. */
  readonly currency?: string | undefined;
}

/** How a formatter writes moments. */
export interface TimeScale {
  readonly locale: string;
  /** The zone that instants are shown in; `undefined` is the reader's. */
  readonly timeZone: string | undefined;
  /** Instants keep the offset that they were written with, whatever the zone. */
  readonly asWritten?: boolean;
  text(moment: Moment): string;
}

/** A value that stands for a number. */
export interface Amount {
  readonly kind: 'number' | 'money' | 'duration' | 'size' | 'identifier' | 'text';
  readonly amount: Numeric;
  readonly scale: NumberScale;
}

/** A value that stands for a calendar day, a day with its time, or a time of day. */
export interface Time {
  readonly kind: 'day' | 'instant' | 'time';
  readonly moment: Moment;
  readonly scale: TimeScale;
}

/** A value that has a place in a range. */
export type Quantity = Amount | Time;

export type Meaning =
  | Quantity
  /** `item` shows each of its items. */
  | { readonly kind: 'list'; readonly item: Display }
  | { readonly kind: 'text' | 'identifier' | 'boolean' | 'url' | 'record' };

export const isAmount = (meaning: Meaning | undefined): meaning is Amount => !!meaning && 'amount' in meaning;
export const isTime = (meaning: Meaning | undefined): meaning is Time => !!meaning && 'moment' in meaning;
