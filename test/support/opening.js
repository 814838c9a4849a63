const CLOSED = 'details:not([open]) > summary';

/** Opens the first closed value in `root`, and gives what it opened. */
export function open(root) {
  const summary = root.querySelector(CLOSED);
  summary.click();
  return summary.parentElement;
}

/** Opens everything in `root`, and whatever that brings. */
export function openAll(root) {
  for (let closed; (closed = root.querySelectorAll(CLOSED)).length;)
    for (const summary of closed) summary.click();
  return root;
}
