import { momentFormatter, type DateOptions } from './parts/dates.js';

declare module '../contract/options.js' {
  interface Formatters {
    time: DateOptions;
  }
}

/** Shows the time of day. @example view('18:30', 'time') // 6:30 PM */
export const time = momentFormatter('time');
