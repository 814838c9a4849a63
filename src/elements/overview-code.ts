import { overviewSeam } from '../fields/overview-seam.js';
import { seamFor } from './late-code.js';

const provider = seamFor(() => import('../overview/provide.js'));

/** Stops the drawing of an element that draws through the functions, unless the page has the code of `overview`. */
export function needOverviewCode(): void {
  if (!overviewSeam.formatters) provider.need().provideOverview();
}
