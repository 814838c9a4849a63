import type { Formatter } from '../contract/formatter.js';
import { textOf } from '../lit/text-of.js';
import { isNode } from '../values/kinds.js';

function copyOf(node: Node): unknown {
  // Inserting the node itself would take it away from where it is.
  return node instanceof Element || node instanceof Text
    ? node.cloneNode(true)
    : [...node.childNodes].map(copyOf);
}

/** Shows a Lit template, a directive or a DOM node that was found in data. */
export const markup: Formatter = {
  allowedOptions: [],
  prepare: () => ({ text: textOf, content: (value) => (isNode(value) ? copyOf(value) : value) }),
};
