import { momentFormatter, type DateOptions } from './parts/dates.js';

declare module '../contract/options.js' {
  interface Formatters {
    datetime: DateOptions;
  }
}

/** Shows the day and the time. @example view('2024-03-01 18:30', 'datetime') // Mar 1, 2024, 6:30 PM */
export const datetime = momentFormatter('datetime');
