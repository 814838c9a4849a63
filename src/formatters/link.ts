import type { Mode } from '../base/mode.js';
import { oneOf } from '../base/spelling.js';
import type { Formatter, Prepared, FormatterTools } from '../contract/formatter.js';
import type { Place } from '../contract/place.js';
import { resultIn } from '../dispatch/block.js';
import { holdsUrl, LINK_OPTIONS, targetOf, type LinkOptions } from '../fields/link/link-target.js';
import { isolate } from '../lit/bidi.js';
import { actionForm, confirmed } from './parts/link-action.js';
import { vetted } from './parts/vetted-url.js';

declare module '../contract/options.js' {
  interface Formatters {
    link: LinkOptions;
  }
}

export function prepareLink(options: LinkOptions, tools: FormatterTools): Prepared {
  const { text, confirm } = options;
  const method = oneOf((options.method ?? 'get').toLowerCase(), 'method', [
    'get',
    'post',
    'put',
    'patch',
    'delete',
  ]);
  const guard = confirm ? { '@click': ((event: Event) => confirmed(event, confirm)) as never } : undefined;
  const words = (mode: Mode, value: unknown, place: Place): unknown => {
    if (typeof text === 'function') return resultIn(mode, text(value, place), place, tools);
    return (
      text ??
      (typeof value === 'string' || value instanceof URL ? String(value) : tools.plain().text(value, place))
    );
  };
  return {
    writes: text === undefined && ['text'],
    text: (value, place) => words('text', value, place) as string,
    meaning: (value) => (holdsUrl(value) ? { kind: 'url' } : undefined),
    content(value, place) {
      const shown = words('content', value, place);
      const content = typeof shown === 'string' ? isolate(shown) : shown;
      const url = vetted(targetOf(value, options, place, tools), place, tools);
      if (!url) return content;
      if (method !== 'get')
        return actionForm({ url, method, value, record: place.record }, confirm, content, tools);
      return tools.tag('a', { part: 'link', href: url, ...guard }, content);
    },
  };
}

/** Links to a URL or a record. @example view(post, { as: 'link', to: `/posts/${post.id}` }) */
export const link: Formatter<unknown, LinkOptions> = {
  allowedOptions: LINK_OPTIONS,
  prepare: prepareLink,
};
