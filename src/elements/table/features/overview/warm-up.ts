import { render } from 'lit';
import { attempt } from '../../../../base/errors.js';
import { Place } from '../../../../contract/place.js';
import { isolatedEngine } from '../../../../viewer/shared-engine.js';

let isWarm = false;

/** The first ranking compiles its code and its many patterns, which can be done while the rows are on their way. */
export function warmUpRanking(isWaiting: () => boolean): void {
  if (isWarm) return;
  isWarm = true;
  const row = (id: number): object => ({
    id,
    name: `a${id}`,
    tags: ['a', 'b'],
    on: id > 1,
    status: 'b',
    total: id + 0.5,
    city: `c${id}`,
    owner: { email: `${id}@d.ef` },
    created: `200${id}-01-01`,
  });
  const rank = (): unknown =>
    render(
      isolatedEngine()
        .prepare({ as: 'table', overview: true })
        .content([1, 2, 3, 4, 5].map(row), new Place()),
      document.createElement('div'),
    );
  globalThis.requestIdleCallback?.(() => isWaiting() && attempt(rank));
}
