import type { RawOptions } from '../base/raw-options.js';
import type { FormatterTools } from '../contract/formatter.js';
import { engineOf } from '../dispatch/engine-of.js';
import type { Stack } from './stack.js';

interface Entry {
  readonly inputs: readonly unknown[];
  readonly results: Map<unknown, unknown>;
}

/** Contexts and viewers remembered for each model. */
const MAX_KEPT = 4;
const entries = new WeakMap<object, Entry[]>();

/**
 * Where a model's computed values are kept while its `cacheKey` stays the same. Everything else
 * they can depend on is part of the key, so one reader never gets another's results.
 */
export function resultsFor(
  model: object,
  cacheKey: unknown,
  stack: Stack,
  context: RawOptions,
  tools: FormatterTools,
): Map<unknown, unknown> {
  const [engine, { locale, timeZone }] = [engineOf(tools), tools];
  const keys = [cacheKey].flat().map((key) => (key instanceof Date ? key.getTime() : key));
  const inputs = [
    stack,
    engine,
    engine.version,
    locale,
    timeZone,
    keys.length,
    ...keys,
    ...Object.entries(context).flat(),
  ];
  const known = entries.get(model) ?? [];
  const entry = known.find(
    (old) =>
      old.inputs.length === inputs.length && inputs.every((input, at) => Object.is(input, old.inputs[at])),
  );
  if (entry) return entry.results;
  const results = new Map<unknown, unknown>();
  entries.set(model, [{ inputs, results }, ...known].slice(0, MAX_KEPT));
  return results;
}
