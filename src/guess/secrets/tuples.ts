import { guarded } from '../../base/fault.js';
import { lazyList } from '../../base/lazy-list.js';
import type { Settings } from '../../contract/settings.js';
import { isPresented } from '../../values/description.js';
import { secretTestFor } from './pairs.js';
import { MASK } from './text.js';

/** Tuples with a mask in each cell that its column's name makes a secret. The first `skip` are a header. */
export function maskTuples(
  list: readonly unknown[],
  names: readonly string[] | undefined,
  skip: number,
  config: Settings,
): readonly unknown[] {
  const tests = names?.map((name) => secretTestFor(name, config));
  if (!tests?.some(Boolean)) return list;
  const mask = (index: number): unknown => {
    const tuple = list[index];
    if (index < skip || !Array.isArray(tuple) || isPresented(tuple)) return tuple;
    const row = Object.fromEntries(names!.map((name, at) => [name, tuple[at]]));
    return tuple.map((cell: unknown, at) => (tests[at]?.(cell, row) ? MASK : cell));
  };
  return lazyList(list.length, (index) => guarded(mask, index));
}
