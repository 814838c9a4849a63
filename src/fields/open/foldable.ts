import { lazy } from '../../base/cache.js';
import type { Mode } from '../../base/mode.js';
import { passedOn } from '../../contract/call-options.js';
import type { Display, Prepared, FormatterTools } from '../../contract/formatter.js';
import type { Place } from '../../contract/place.js';
import { shorten } from '../../i18n/shorten.js';
import { isolate } from '../../lit/bidi.js';
import { disclosure } from '../../lit/disclosure.js';
import { PREVIEW_LENGTH } from './allowance.js';

/**
 * Shows a nested value in full as `whole` where there is room. In a cell or sentence it takes one
 * line, which opens to the whole when it is long.
 */
export function foldable<V>(
  whole: string,
  needsLine: (place: Place) => boolean,
  tools: FormatterTools,
  line: (mode: Mode, value: V, place: Place) => unknown,
): Prepared<V> {
  const options = passedOn(tools);
  const full = lazy((): Display => tools.prepareGuess({ ...options, as: whole }));

  const folded = (value: V, place: Place): unknown => {
    const preview = place.preview();
    const text = line('text', value, preview) as string;
    if (text.length <= PREVIEW_LENGTH && (place.closed || !preview.leftOut)) return undefined;
    place.spend(preview.spent);
    const open = !place.closed && !Object.keys(options).length && place.services?.open;
    return disclosure({
      summary: isolate(shorten(text, PREVIEW_LENGTH)),
      build: () => (open ? open(value, place) : full().content(value, place.fork())),
      buildOnServer: lazy(() =>
        place.spent < tools.config.limits.values ? full().content(value, place) : undefined,
      ),
    });
  };

  return {
    nests: true,
    text: (value, place) =>
      needsLine(place) ? (line('text', value, place) as string) : full().text(value, place),
    content(value, place) {
      if (!needsLine(place)) return full().content(value, place);
      // Only the outermost value on a line folds.
      const control = place.amongOthers ? undefined : folded(value, place);
      if (control) return control;
      const content = line('content', value, place);
      return tools.allOptions.attrs ? tools.tag('span', {}, content) : content;
    },
  };
}
