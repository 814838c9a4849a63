import { render } from 'lit';
import { createViewer } from '../core/viewer.js';

/**
 * A browser's first date, number and list format each load their locale's data, which takes longer
 * than drawing a screen of rows. Data usually comes some time after the script, so that wait is used.
 */
export function warmUpWhenIdle(): void {
  globalThis.requestIdleCallback?.(() => {
    const row = { at: '2000-01-01T01:00Z', count: 0.5, tags: ['a', 'b'], email: 'a@b.cd', on: true };
    render(createViewer({ presenters: [] }).tableFor([row]), document.createDocumentFragment());
  });
}
