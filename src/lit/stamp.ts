import type { TemplateResult } from 'lit';
import { shapeOf, type Shape } from '../safety/templates.js';

/*
 * Draws the templates that have a `Shape` straight into the DOM. Lit gives every binding a part
 * and a marker, which is two fifths of the cost of a table whose cells are mostly text.
 */

/** Puts content in an element. `old` is what it holds now, and is missing if it is new. */
export type Fill = (element: Element, content: unknown, old: unknown) => void;

const blanks = new WeakMap<Shape, Element>();

/** An element of this shape, with nothing bound yet. */
export function stamp(shape: Shape): Element {
  let blank = blanks.get(shape);
  if (!blank) {
    blanks.set(shape, (blank = document.createElement(shape.tag)));
    for (const [name, value] of Object.entries(shape.fixed)) blank.setAttribute(name, String(value));
    blank.append(...(shape.cells ?? []).map(stamp));
  }
  return blank.cloneNode(true) as Element;
}

/** Gives an element the values of a template, where they differ from the `old` ones. */
export function patch(
  element: Element,
  template: TemplateResult,
  old: readonly unknown[] | undefined,
  fill: Fill,
): void {
  const { bound = [], cells } = shapeOf(template)!;
  const { values } = template;
  let at = 0;
  for (; at < bound.length; at++)
    if (values[at] !== old?.[at]) element.setAttribute(bound[at]!, values[at] as string);
  let target = cells ? element.firstElementChild : element;
  for (; at < values.length; at++, target = cells ? target!.nextElementSibling : null)
    fill(target!, values[at], old?.[at]);
}

/** Text, or elements with a shape that bind nothing but text. */
export function isSimple(content: unknown): boolean {
  return (
    typeof content === 'string' || (!!shapeOf(content) && (content as TemplateResult).values.every(isSimple))
  );
}

/** Fills an element with content that `isSimple`. A link that stays a link keeps its focus. */
export const fillSimple: Fill = (element, content, old) => {
  if (typeof content === 'string') {
    if (content !== (old ?? '')) element.textContent = content;
    return;
  }
  const shape = shapeOf(content)!;
  const kept = shapeOf(old) === shape && element.firstElementChild;
  const child = kept || stamp(shape);
  patch(child, content as TemplateResult, kept ? (old as TemplateResult).values : undefined, fillSimple);
  if (!old) element.appendChild(child);
  else if (!kept) element.replaceChildren(child);
};
