import { attempt } from '../../base/errors.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { isGuessOn } from '../../contract/guesses.js';
import { declaredFields } from '../../values/record.js';

/** A presenter's order holds, even when the first row does not show all its fields. */
function inDeclaredOrder(names: ReadonlySet<string>, record: unknown): string[] | undefined {
  const order = attempt(() => declaredFields(record));
  return order && [...new Set([...order.filter((name) => names.has(name)), ...names])];
}

/** JavaScript puts keys such as `2024` first, wherever the reply had them. They are rarely what a row is called by. */
function numberedLast(names: readonly string[]): readonly string[] {
  const isNumbered = (name: string): boolean => name.charCodeAt(0) < 58 && /^\d+$/.test(name);
  if (!isNumbered(names[0] ?? '')) return names;
  return [...names.filter((name) => !isNumbered(name)), ...names.filter(isNumbered)];
}

/** The order to show the fields of records like `record` in. */
export function inDisplayOrder(
  names: ReadonlySet<string>,
  record: unknown,
  tools: FormatterTools,
): readonly string[] {
  return (
    inDeclaredOrder(names, record) ??
    (isGuessOn('numberedLast', tools) ? numberedLast([...names]) : [...names])
  );
}
