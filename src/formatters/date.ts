import { momentFormatter, type DateOptions } from './parts/dates.js';

declare module '../contract/options.js' {
  interface Formatters {
    date: DateOptions;
  }
}

/** Shows the calendar day. @example view('2024-03-01', 'date') // Mar 1, 2024 */
export const date = momentFormatter('date');
