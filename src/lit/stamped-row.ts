import { render, type ChildPart, type RootPart, type TemplateResult } from 'lit';
import { shapeOf, type Shape } from '../safety/templates.js';
import { fillSimple, isSimple, patch, stamp } from './stamp.js';

/** One `<tr>`. Text, links and times are set directly, and Lit draws any other cell. */
export class StampedRow {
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
    this.element = stamp((this.#shape = shapeOf(template)!));
  }

  get isPlain(): boolean {
    return !this.#parts;
  }

  /** Whether the reader has ticked, typed or opened something in it. */
  get isChanged(): boolean {
    return !this.isPlain && (this.#touched || !!this.element.querySelector(':checked, details[open]'));
  }

  /** Whether it can show this template. Its cells may differ, but not its own attributes. */
  suits(template: TemplateResult): boolean {
    const shape = shapeOf(template)!;
    return shape === this.#shape || JSON.stringify(shape.fixed) === JSON.stringify(this.#shape.fixed);
  }

  draw(template: TemplateResult, record: unknown, { options }: ChildPart, isConnected: boolean): void {
    this.record = record;
    if (this.#removed) this.setConnected(isConnected);
    this.#removed = false;
    if (template === this.#template) return;
    const old = this.#reshaped(shapeOf(template)!);
    this.isWhole = false;
    patch(this.element, template, old, (cell, content, before) => {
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
    const places = new Map(this.#shape.cells!.map((cell, at) => [JSON.stringify(cell.fixed), at]));
    // Only cells that are still in order are kept, so none has to be moved.
    let last = -1;
    const sources = shape.cells!.map((cell) => {
      const at = places.get(JSON.stringify(cell.fixed)) ?? -1;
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
      if (source < 0) this.element.insertBefore(stamp(shape.cells![at]!), next);
      else next = next!.nextElementSibling;
    });
    this.#shape = shape;
    return (
      values && [...values.slice(0, bound), ...sources.map((at) => (at < 0 ? undefined : values[bound + at]))]
    );
  }

  handleEvent(): void {
    this.#touched = true;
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
