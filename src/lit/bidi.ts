import { elementTemplate } from '../safety/templates.js';

/** A number, or text below the right-to-left scripts that starts with a letter and ends with one or a digit. */
const STABLE = /^(?:[A-Za-z][ -\u058f]*|\d[\d.,]*)?(?<![^A-Za-z\d])$/;

const bdi = elementTemplate('bdi', {});

/**
 * Wraps text in `<bdi>` unless it reads the same in a page of either direction. Most values do, and
 * a table is much faster without an extra element in each cell.
 */
export function isolate(text: string): unknown {
  return STABLE.test(text) ? text : bdi([], text);
}
