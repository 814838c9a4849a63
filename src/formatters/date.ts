import { momentFormatter } from './parts/dates.js';

/** Shows the calendar day. @example view('2024-03-01', 'date') // Mar 1, 2024 */
export const date = momentFormatter('date');
