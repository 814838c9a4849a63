/** Fires an event that is heard outside any shadow root that the element is in. */
export function emit(element: Element, name: string, detail: object): void {
  element.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
}
