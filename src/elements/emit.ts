/** Fires an event that is heard outside any shadow root that the element is in. Tells whether it was not cancelled. */
export function emit(element: Element, name: string, detail: object, cancelable = false): boolean {
  return element.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true, cancelable }));
}
