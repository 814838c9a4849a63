import type { RowState } from '../features/feature.js';

/** Sets the parts and attributes of rows on their elements, so that a change formats no cell again. */
export class RowMarks {
  /** The attributes that have been set on any row, so that they can be taken off again. */
  readonly #names = new Set<string>();

  apply(body: Element, statesAt: (position: number) => readonly (RowState | undefined)[]): void {
    for (const row of body.querySelectorAll(':scope > [part~=row]')) {
      const states = statesAt(+row.getAttribute('aria-rowindex')! - 2);
      const part = ['row', ...states.map((state) => state?.parts)].filter(Boolean).join(' ');
      const attributes: Record<string, string | undefined> = Object.assign(
        { part },
        ...states.map((state) => state?.attributes),
      );
      for (const name in attributes) this.#names.add(name);
      for (const name of this.#names) {
        const value = attributes[name];
        if (value === undefined) row.removeAttribute(name);
        else if (value !== row.getAttribute(name)) row.setAttribute(name, value);
      }
    }
  }
}
