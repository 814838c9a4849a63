// What the build's plug-ins share to rewrite a module.

/** A node of a syntax tree, and everything inside it. */
export function* nodesIn(node) {
  yield node;
  for (const child of Object.values(node)) if (child && typeof child === 'object') yield* nodesIn(child);
}

/** The code with each edit's `text` in place of what stands from its `start` to its `end`. */
export function withEdits(code, edits) {
  let [result, from] = ['', 0];
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start))
    [result, from] = [result + code.slice(from, start) + text, end];
  return result + code.slice(from);
}
