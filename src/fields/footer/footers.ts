// The code that totals a column and shows the result. A table with no footer needs none of it.
export { footerCells, showFooter } from './footer.js';
export { createTally } from './tally.js';
