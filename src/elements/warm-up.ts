import { attempt } from '../base/errors.js';
import { Place } from '../contract/place.js';
import { ENGINE } from '../dispatch/engine-of.js';
import { isolatedEngine } from '../viewer/shared-engine.js';
import { XTableFor } from './table/table-for.js';

const ROW = { at: '2000-01-01T01:00Z', count: 0.5, tags: ['a', 'b'], email: 'a@b.cd', on: true };

/**
 * A first table loads the browser's date, number and list formats and compiles our code, which takes
 * longer than drawing a screen of rows. Data usually comes some time after the script, so that wait
 * is used, in steps, so that data that comes soon is not held up. The table is never put in the page,
 * and has an engine of its own so that no app code runs.
 */
export function warmUpWhenIdle(): void {
  const engine = isolatedEngine();
  const drawTable = (): unknown => {
    const properties = { viewer: { [ENGINE]: engine }, rows: Array<object>(2000).fill(ROW), sortable: true };
    return Object.assign(new XTableFor(), properties)['performUpdate']();
  };
  const format = (value: unknown) => (): unknown => engine.prepare({}).content(value, new Place());
  const steps = [...[ROW.at, ROW.count, ROW.tags].map(format), drawTable];
  const next = (): unknown =>
    globalThis.requestIdleCallback?.(() => {
      if (XTableFor.hasDrawn) return;
      // A page that draws no table must not get an error from a DOM that cannot lay one out.
      attempt(steps.shift()!);
      if (steps.length) next();
    });
  next();
}
