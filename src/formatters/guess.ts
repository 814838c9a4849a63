import { lazy } from '../base/cache.js';
import { passedOn } from '../contract/call-options.js';
import type { Display, Formatter } from '../contract/formatter.js';
import type { Place } from '../contract/place.js';
import { nestingLimitText } from '../dispatch/dispatch.js';
import { labelOf } from '../guess/label.js';
import { hidesFields } from '../guess/label-loss.js';
import { isRecord } from '../values/kinds.js';
import { plain } from './auto.js';
import { compactRecord } from './compact.js';

declare module '../contract/options.js' {
  interface Formatters {
    guess: object;
  }
}

/** Shows an object's label, or else its fields. @example view({ full_name: 'Ada L' }, 'guess') // Ada L */
export const guess: Formatter = {
  allowedOptions: ['attrs'],
  prepare(_, tools) {
    const passed = passedOn(tools);
    const prepare = (as: unknown): Display => tools.prepareGuess({ ...passed, as });
    const label = lazy(() => prepare('auto'));
    const other = lazy(() => prepare(plain));
    const fields = lazy(() => prepare(compactRecord));
    const pick =
      <T>(use: (display: Display, value: unknown, place: Place) => T) =>
      (value: unknown, place: Place): T => {
        if (!isRecord(value)) return use(other(), value, place);
        const found = labelOf(value, tools.config);
        // A label that is an object may form a cycle. Showing the fields instead marks it.
        if (found === undefined || (typeof found === 'object' && nestingLimitText(value, place, tools)))
          return use(fields(), value, place);
        if (!place.previewing && hidesFields(value, found)) place.leaveOut();
        return use(label(), found, place.inside(value, '', { amongOthers: place.amongOthers }));
      };
    return {
      text: pick((display, value, place) => display.text(value, place)),
      content: pick((display, value, place) => display.content(value, place)),
      sortKey: pick((display, value, place) => display.sortKey(value, place)),
      meaning: pick((display, value, place) => display.meaning(value, place)),
    };
  },
};
