import { momentFormatter } from './parts/dates.js';

/** Shows the time of day. @example view('18:30', 'time') // 6:30 PM */
export const time = momentFormatter('time');
