import type { Formatter } from '../contract/formatter.js';
import { footerSeam } from '../fields/footer/footer-seam.js';
import { createTally, footerCells, showFooter } from '../fields/footer/footers.js';
import type { TableOptions } from '../fields/types.js';
import { table as bareTable, TABLE_OPTIONS } from './table.js';

/** Shows rows as a table, each cell through the dispatcher. @example view(posts, 'table') */
export const table: Formatter<unknown, TableOptions> = {
  allowedOptions: TABLE_OPTIONS,
  handlesBlank: true,
  prepare(options, tools) {
    // A lean viewer cannot wait for this code as the elements do.
    footerSeam.code ??= { createTally, footerCells, showFooter };
    return bareTable.prepare(options, tools);
  },
};
