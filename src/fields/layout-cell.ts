import { lazy } from '../base/cache.js';
import type { Mode } from '../base/mode.js';
import type { LayoutCell, LayoutColumn } from '../contract/layouts.js';

/** A cell for an app's own layout. Its text is made only if the layout asks. */
export function layoutCell(
  { name, label, align }: LayoutColumn,
  value: unknown,
  show: (mode: Mode) => unknown,
): LayoutCell {
  const text = lazy(() => show('text') as string);
  return {
    column: { name, label, align },
    value,
    content: show('content'),
    get text() {
      return text();
    },
  };
}
