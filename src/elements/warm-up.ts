import { attempt } from '../base/errors.js';
import { ENGINE } from '../dispatch/engine-of.js';
import { isolatedEngine } from '../viewer/shared-engine.js';
import { XTableFor } from './table/table-for.js';

/**
 * A first table loads the browser's date, number and list formats and compiles our code, which takes
 * longer than drawing a screen of rows. Data usually comes some time after the script, so that wait
 * is used. The table is never put in the page, and has a viewer of its own so that no app code runs.
 */
export function warmUpWhenIdle(): void {
  globalThis.requestIdleCallback?.(() => {
    const row = { at: '2000-01-01T01:00Z', count: 0.5, tags: ['a', 'b'], email: 'a@b.cd', on: true };
    const table = Object.assign(new XTableFor(), {
      viewer: { [ENGINE]: isolatedEngine() },
      rows: Array<object>(2000).fill(row),
      sortable: true,
    });
    // A page that draws no table must not get an error from a DOM that cannot lay one out.
    attempt(() => table['performUpdate']());
  });
}
