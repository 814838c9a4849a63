import { elementTemplate } from '../safety/templates.js';
import { isolate } from './bidi.js';

const titled = elementTemplate('bdi', {}, ['title']);
const padded = elementTemplate('bdi', {}, ['data-pad']);
const both = elementTemplate('bdi', {}, ['title', 'data-pad']);

/**
 * What a number lacks to have a column's `decimals`. Styles add it unseen, so that the points line
 * up and the text stays as it is.
 */
export function paddingOf(text: string, point: string, decimals = 0): string {
  if (!decimals) return '';
  const at = text.lastIndexOf(point);
  return at < 0 ? point + '0'.repeat(decimals) : '0'.repeat(Math.max(decimals - (text.length - at - 1), 0));
}

/** A number's text, in an element only if it has a `title` or padding. */
export function numberCell(text: string, title: string, padding = ''): unknown {
  if (title) return padding ? both([title, padding], text) : titled([title], text);
  return padding ? padded([padding], text) : isolate(text);
}
