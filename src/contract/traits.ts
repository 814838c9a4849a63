import type { Rule } from './rule.js';

/** What a field's name, and its column if it has one, say about its values. */
export interface Traits {
  /** Its integers name things and do not count them. */
  readonly identifier: boolean;
  readonly year: boolean;
  /** Its numbers are points in time, whether or not they can be read as such. */
  readonly dated: boolean;
  /** Its numbers are epoch times if they are of the right size. */
  readonly epoch: boolean | 'milliseconds';
  /** Its midnights are calendar days that went through a timestamp type. */
  readonly days: boolean;
  /** One of its numbers is long enough to be grouped, so all are. */
  readonly grouped: boolean;
  /** The rule chosen for the whole field. It is tried after the app's rules and before the built-in ones. */
  readonly rule?: Rule;
  /** The decimals that its numbers are padded to, so that their points line up. */
  readonly decimals?: number;
  /** Its text keeps line breaks and runs of spaces. */
  readonly lines?: boolean;
}
