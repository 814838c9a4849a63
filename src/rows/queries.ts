// The code that reads rows by column, to search, sort, filter and total them. Drawing them needs none of it.
export { footerCells } from '../fields/footer/footer.js';
export { Matches } from './local/matches.js';
export { sortingOf } from './local/sorting.js';
export { totalsOf } from './local/totals.js';
export { termsOf } from './search/search-terms.js';
export { Order } from './sort/order.js';
export { ColumnData } from './store/column-data.js';
