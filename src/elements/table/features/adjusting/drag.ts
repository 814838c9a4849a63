/** How far a pointer moves before a press is a drag, in pixels. */
const THRESHOLD = 4;

/**
 * Follows the pointer that was pressed on `element`. `end` is called only if it was dragged, and is told
 * whether it was let go, or called off by Escape or by the browser.
 */
export function followDrag(
  press: PointerEvent,
  element: Element,
  move: (event: PointerEvent) => void,
  end: (dropped: boolean) => void,
): void {
  if (press.button) return;
  const listening = new AbortController();
  let dragging = false;
  const hear = (event: PointerEvent & KeyboardEvent): void => {
    const { type, key } = event;
    if (key ? key !== 'Escape' : event.pointerId !== press.pointerId) return;
    if (type === 'pointermove') {
      if (!dragging && Math.abs(event.clientX - press.clientX) < THRESHOLD) return;
      // With the pointer captured, the click that ends the drag does not reach the sort button.
      if (!dragging && event.isTrusted) element.setPointerCapture(press.pointerId);
      dragging = true;
      return move(event);
    }
    listening.abort();
    if (dragging) end(type === 'pointerup');
  };
  for (const type of ['pointermove', 'pointerup', 'pointercancel', 'keydown'])
    addEventListener(type, hear as EventListener, { signal: listening.signal, capture: true });
}
