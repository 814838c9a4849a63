import { textOfMarkup } from '../../lit/text-of.js';
import type { FieldRule } from './field-rule.js';

const BLOCK = /^\s*<(?:p|div|h[1-6]|[uo]l|table|blockquote|pre|figure|section|article|html)[\s>]/i;
const CLOSING =
  /<\/(?:p|div|h[1-6]|[uo]l|table|blockquote|pre|figure|section|article|html|a|b|i|em|strong|span)>/i;

/** Text that is one element from end to end, and no sentence around one. */
const ELEMENT = /^\s*<(\w+)[\s>][^]*<\/\1>\s*$/;

export const html: FieldRule = {
  name: 'html',
  reason: 'markup in every row, shown as its words',
  match({ values, tools }) {
    const isMarkup = (value: unknown): value is string =>
      typeof value === 'string' && value.length <= tools.config.limits.markup && CLOSING.test(value);
    // One value with a tag in it may be a sentence about that tag.
    if (
      !values.every(isMarkup) ||
      !(
        values.some(
          (value) => BLOCK.test(value) || ELEMENT.test(value) || value.split(CLOSING, 4).length > 3,
        ) || new Set(values).size > 1
      )
    )
      return false;
    return (value) => {
      const words = isMarkup(value) && textOfMarkup([value]).trim();
      return words ? { as: 'text', value: words, partial: true } : undefined;
    };
  },
};
