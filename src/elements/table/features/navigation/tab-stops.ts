const CONTROLS =
  'a[href], button, input, select, textarea, summary, [controls], [contenteditable], [tabindex]:not(td, th, tr)';

/** The links and controls in a part of the page, those in open shadow roots too. */
export function controlsIn(root: ParentNode): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>('*')].flatMap((node) => [
    ...(node.matches(CONTROLS) ? [node] : []),
    ...(node.shadowRoot ? controlsIn(node.shadowRoot) : []),
  ]);
}

/** Takes controls out of the tab order, and puts them back as they were. */
export class TabStops {
  readonly #before = new WeakMap<Element, string | null>();

  remove(root: ParentNode): void {
    for (const control of controlsIn(root)) {
      // A pop-over is a place of its own, with its own tab order.
      if (control.tabIndex < 0 || control.closest('[popover]')) continue;
      this.#before.set(control, control.getAttribute('tabindex'));
      control.tabIndex = -1;
    }
  }

  restore(root: ParentNode): void {
    for (const control of controlsIn(root)) {
      const before = this.#before.get(control);
      if (before) control.setAttribute('tabindex', before);
      else if (before === null) control.removeAttribute('tabindex');
    }
  }
}
