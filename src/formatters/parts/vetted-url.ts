import { ViewError } from '../../base/errors.js';
import type { FormatterTools } from '../../contract/formatter.js';
import type { Place } from '../../contract/place.js';
import { safeUrl } from '../../safety/url.js';

/** A URL that may be followed or loaded. A refused one goes to `onError`. */
export function vetted(url: unknown, place: Place, tools: FormatterTools, image = false): string | undefined {
  if (!url) return undefined;
  const safe = safeUrl(String(url), image);
  if (!safe)
    tools.report(
      new ViewError('refused', 'A URL was refused for its scheme, so only its text is shown.'),
      place,
    );
  return safe;
}
