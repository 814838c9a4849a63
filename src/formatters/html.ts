import { html as template } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import type { Mode } from '../base/mode.js';
import type { Formatter } from '../contract/formatter.js';
import { marker, moreText } from '../dispatch/markers.js';
import { textOfMarkup } from '../lit/text-of.js';
import { sanitize } from '../safety/sanitize.js';

declare module '../contract/options.js' {
  interface Formatters {
    html: object;
    htmlSafe: object;
  }
}

/** Shows markup, sanitized. It is never guessed. @example view('<b>Sale</b>', 'html') */
export const html: Formatter<string> = {
  allowedOptions: [],
  prepare(_, tools) {
    const limit = tools.config.limits.markup;
    const show = (mode: Mode, source: string): unknown[] => {
      const kept = source.slice(0, limit);
      const clean = tools.config.sanitize ? String(tools.config.sanitize(kept)) : sanitize(kept);
      const shown = clean === undefined ? kept : mode === 'text' ? textOfMarkup([clean]) : unsafeHTML(clean);
      return source.length > limit
        ? [shown, ' ', marker(mode, 'limit', moreText(source.length - limit, tools))]
        : [shown];
    };
    return {
      read: (value) => (typeof value === 'string' ? value : undefined),
      text: (source) => show('text', source).join(''),
      content: (source) => template`${show('content', source)}`,
    };
  },
};
