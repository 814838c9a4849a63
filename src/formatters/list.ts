import { html } from 'lit';
import type { Mode } from '../base/mode.js';
import type { Formatter } from '../contract/formatter.js';
import type { Formatters } from '../contract/options.js';
import type { Place } from '../contract/place.js';
import { marker, moreText } from '../dispatch/markers.js';
import { eachItem } from './parts/each-item.js';

declare module '../contract/options.js' {
  interface Formatters {
    list: { each?: As; ordered?: boolean };
  }
}

/** Shows items in a `<ul>`, or an `<ol>`. @example view(steps, { as: 'list', ordered: true }) */
export const list: Formatter<unknown, Formatters['list']> = {
  allowedOptions: ['each', 'ordered', 'attrs'],
  prepare({ each, ordered }, tools) {
    const { show: showItems, meaning } = eachItem(each, false, tools);
    const lines = (mode: Mode, value: unknown, place: Place): unknown[] => {
      const { shown, more } = showItems(mode, value, place);
      return more ? [...shown, marker(mode, 'limit', moreText(more, tools))] : shown;
    };
    return {
      nests: true,
      meaning,
      text: (value, place) => lines('text', value, place).join('\n'),
      content: (value, place) =>
        tools.tag(
          ordered ? 'ol' : 'ul',
          { class: 'view-list', part: 'list' },
          lines('content', value, place).map((line) => html`<li>${line}</li>`),
        ),
    };
  },
};
