import { filterOptions, type RawOptions } from '../../base/raw-options.js';
import type { Block, Display, FormatterTools } from '../../contract/formatter.js';
import type { Place } from '../../contract/place.js';
import { holdsUrl, LINK_OPTIONS, targetOf, type LinkOptions } from './link-target.js';

export function isLinkField({ as, to, path }: RawOptions): boolean {
  return as === 'link' || (as !== 'email' && !!(to || path));
}

/** A field whose text links to its record, unless it holds a URL itself. It sorts as it would unlinked. */
export function recordLink(
  options: RawOptions,
  block: Block | undefined,
  prepare: (as: RawOptions, block?: Block) => Display,
  tools: FormatterTools,
): { display: Display; bare: Display } {
  const link = filterOptions(options, (key) => LINK_OPTIONS.includes(key)) as LinkOptions;
  const bare = prepare(
    filterOptions(options, (key) => !LINK_OPTIONS.includes(key) && (key !== 'as' || options.as !== 'link')),
  );
  // Other markup may hold links of its own, and links do not nest.
  const mode = options.as === 'image' ? 'content' : 'text';
  // A title may begin with `#` or `/`. Only a field that asks to be a link is trusted with a relative URL.
  const own = options.as === 'link' ? /^(?:https?:|mailto:|tel:|\.{0,2}\/)/i : /^https?:/i;
  const to = (value: unknown, place: Place): unknown => {
    const isOwn =
      mode === 'text' &&
      !link.to &&
      holdsUrl(value) &&
      own.test(String(value)) &&
      !bare.conceals(value, place);
    return targetOf(isOwn ? value : place.record, link, place, tools);
  };
  const display = prepare({ blank: options.blank, text: bare[mode], ...link, to, as: 'link' }, block);
  return {
    display: {
      ...bare,
      text: display.text,
      content: display.content,
      writes: !block && !link.text && bare.writes,
    },
    bare,
  };
}

/** Whether a field is a link with words of its own, so that its name, such as `destroy`, only says what it does. */
export function isAction(spec: RawOptions): boolean {
  return (
    (isLinkField(spec) || !!spec.linked) &&
    ['text', 'method', 'confirm', 'path', 'block'].some((key) => spec[key])
  );
}
