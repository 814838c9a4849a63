import { overviewSeam } from '../fields/overview-seam.js';
import { OVERVIEW } from './formatters.js';

/** Lets every table and definition list take the option `overview`. */
export function provideOverview(): void {
  overviewSeam.formatters = OVERVIEW;
}
