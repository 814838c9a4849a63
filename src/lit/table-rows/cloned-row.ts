import { render, type ChildPart, type RootPart, type TemplateResult } from 'lit';
import { shapeOf, type Shape } from '../../safety/templates.js';

/*
 * Draws the templates that have a `Shape` straight into the DOM. Lit gives every binding a part
 * and a marker, which is two fifths of the cost of a table whose cells are mostly text.
 */

/** Puts content in an element. `old` is what it holds now, and is missing if it is new. */
type Fill = (element: Element, content: unknown, old: unknown) => void;

const blanks = new WeakMap<Shape, Element>();

const signatures = new WeakMap<Shape, string>();

/** The same for shapes with the same attributes. Every row compares its cells when a wide table scrolls sideways. */
function signatureOf(shape: Shape): string {
  return signatures.get(shape) ?? signatures.set(shape, JSON.stringify(shape.fixed)).get(shape)!;
}

/** An element of this shape, with nothing bound yet. */
function cloneOf(shape: Shape): Element {
  let blank = blanks.get(shape);
  if (!blank) {
    blanks.set(shape, (blank = document.createElement(shape.tag)));
    for (const [name, value] of Object.entries(shape.fixed)) blank.setAttribute(name, String(value));
    blank.append(...(shape.cells ?? []).map(cloneOf));
  }
  return blank.cloneNode(true) as Element;
}

/** Gives an element the values of a template, where they differ from the `old` ones. */
function patch(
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
function isSimple(content: unknown): boolean {
  return (
    typeof content === 'string' || (!!shapeOf(content) && (content as TemplateResult).values.every(isSimple))
  );
}

/** Fills an element with content that `isSimple`. A link that stays a link keeps its focus. */
const fillSimple: Fill = (element, content, old) => {
  if (typeof content === 'string') {
    if (content !== (old ?? '')) element.textContent = content;
    return;
  }
  const shape = shapeOf(content)!;
  const kept = shapeOf(old) === shape && element.firstElementChild;
  const child = kept || cloneOf(shape);
  patch(child, content as TemplateResult, kept ? (old as TemplateResult).values : undefined, fillSimple);
  if (!old) element.appendChild(child);
  else if (!kept) element.replaceChildren(child);
};

/** One `<tr>`. Text, links and times are set directly, and Lit draws any other cell. */
export class ClonedRow {
  readonly element: Element;
  record: unknown;
  /** A cell that throws leaves the row half drawn, so it is not used again. */
  isWhole = true;
  #shape: Shape;
  #template: TemplateResult | undefined;
  #parts: Map<Element, RootPart> | undefined;
  #touched = false;
  #removed = false;

  constructor(template: TemplateResult) {
    this.element = cloneOf((this.#shape = shapeOf(template)!));
  }

  get isPlain(): boolean {
    return !this.#parts;
  }

  /** Whether the reader has ticked, typed or opened something in it. */
  get isChanged(): boolean {
    return (
      !this.isPlain &&
      (this.#touched || !!this.element.querySelector(':scope > :not(.gutter) :is(:checked, details[open])'))
    );
  }

  /** Whether it can show this template. Its cells may differ, but not its own attributes. */
  suits(template: TemplateResult): boolean {
    const shape = shapeOf(template)!;
    return shape === this.#shape || signatureOf(shape) === signatureOf(this.#shape);
  }

  /** Whether a template would take away cells that may hold the focus, a selection or what a block drew. */
  wouldLoseState({ values }: TemplateResult, record: unknown, focused: Element | null): boolean {
    const isShorter = values.length < (this.#template?.values.length ?? 0);
    return isShorter && (record === this.record || !this.isPlain || this.element.contains(focused));
  }

  draw(template: TemplateResult, record: unknown, { options }: ChildPart, isConnected: boolean): void {
    this.record = record;
    if (this.#removed) this.setConnected(isConnected);
    this.#removed = false;
    if (template === this.#template) return;
    const old = this.#reshaped(shapeOf(template)!);
    this.isWhole = false;
    patch(this.element, template, old, (cell, content, before) => {
      if (content === before && content !== undefined) return;
      if (!this.#parts?.has(cell)) {
        if (isSimple(content)) return fillSimple(cell, content, before);
        cell.replaceChildren();
      }
      if (!this.#parts) for (const type of ['input', 'change']) this.element.addEventListener(type, this);
      const part = render(content, cell as HTMLElement, { ...options, renderBefore: null, isConnected });
      (this.#parts ??= new Map()).set(cell, part);
    });
    [this.#template, this.isWhole] = [template, true];
  }

  /** Gives the row these cells, keeping the ones that it has already. Returns the values that it then shows. */
  #reshaped(shape: Shape): readonly unknown[] | undefined {
    const values = this.#template?.values;
    if (shape === this.#shape) return values;
    const bound = shape.bound!.length;
    const elements = [...this.element.children];
    const places = new Map(this.#shape.cells!.map((cell, at) => [signatureOf(cell), at]));
    // Only cells that are still in order are kept, so none has to be moved.
    let last = -1;
    const sources = shape.cells!.map((cell) => {
      const at = places.get(signatureOf(cell)) ?? -1;
      return at > last ? (last = at) : -1;
    });
    const kept = new Set(sources);
    elements.forEach((cell, at) => {
      if (kept.has(at)) return;
      this.#parts?.get(cell)?.setConnected(false);
      this.#parts?.delete(cell);
      cell.remove();
    });
    let next = this.element.firstElementChild;
    sources.forEach((source, at) => {
      if (source < 0) this.element.insertBefore(cloneOf(shape.cells![at]!), next);
      else next = next!.nextElementSibling;
    });
    this.#shape = shape;
    return (
      values && [...values.slice(0, bound), ...sources.map((at) => (at < 0 ? undefined : values[bound + at]))]
    );
  }

  handleEvent({ target }: Event): void {
    // The gutter's state is the table's to keep.
    this.#touched ||= !(target as Element).closest('.gutter');
  }

  setConnected(connected: boolean): void {
    this.#parts?.forEach((part) => part.setConnected(connected));
  }

  remove(): void {
    this.setConnected(false);
    this.element.remove();
    this.#removed = true;
  }
}
