/** Whether this is a DOM for tests, such as jsdom or happy-dom, in which nothing has a size. */
export function lacksLayout(): boolean {
  const view = globalThis.document?.defaultView;
  return !!view && (!globalThis.ResizeObserver || /jsdom|HappyDOM/.test(view.navigator.userAgent));
}

/** How many rows of a long table are drawn there, as there is no view to fill. */
export const ROWS_WITHOUT_LAYOUT = 500;
