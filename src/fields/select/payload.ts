import { briefMemo, memo } from '../../base/cache.js';
import { guarded } from '../../base/fault.js';
import type { FormatterTools } from '../../contract/formatter.js';
import { payloadOf } from '../../shapes/payload.js';
import { isBlank } from '../../values/kinds.js';
import { humanize } from '../../values/words.js';
import type { PreparedField } from '../field.js';
import { headingOf } from '../heading.js';
import { namesOf } from '../read/rows.js';
import type { FieldSelection } from './selection.js';
import { innerRecordOf, spreadField, unspreadField } from './spread.js';

/** The selection for rows like `sample`. Where each is a thin shell around one object, that object's fields are columns. */
export function withPayload(
  selection: FieldSelection,
  sample: readonly unknown[],
  tools: FormatterTools,
): FieldSelection {
  const payload = selection.guessed ? payloadOf(sample, tools) : undefined;
  // Do not spread a payload that `except`, `overrides` or `link` names as a whole.
  if (payload === undefined || selection.named.others.includes(payload)) return selection;
  const prefix = `${payload}.`;
  const whole = selection.guess(payload, payload);
  // Each of the payload's columns asks this of the same rows.
  const innerOf = briefMemo(innerRecordOf(whole, tools));
  const shellHeadings = new Set([...namesOf(sample)].filter((name) => name !== payload).map(humanize));

  const columnFor = (name: string): PreparedField => {
    if (name === payload) return unspreadField(whole, innerOf);
    const outer = selection.guess(name, name);
    if (!name.startsWith(prefix)) return outer;
    const key = name.slice(prefix.length);
    // The heading is short, unless the shell has one like it or the path has a translation.
    const long = headingOf(name, undefined, tools);
    const label = shellHeadings.has(humanize(key)) || long !== humanize(name) ? long : undefined;
    const field = spreadField(name, selection.guess(name, key, label), innerOf);
    // A `get` override, or a literal key with this dotted name, reads the row and not the payload.
    return {
      ...field,
      value: (row) => outer.value(row) ?? (outer.setup(row).spec.get ? undefined : field.value(row)),
    };
  };
  const fieldFor = memo((name: string) => selection.applyPaths(columnFor(name)), 2000);

  // A string that was just joined must be copied and hashed, which is slow for every key of every row.
  const pathTo = memo((key: string) => prefix + key, 2000);

  const addSpreadNames = (names: Set<string>, row: unknown): void => {
    const inner = innerOf(row);
    for (const name of namesOf([row])) {
      if (name === payload && inner) for (const key of namesOf([inner])) names.add(pathTo(key));
      else if (name !== payload || guarded(isBlank, whole.value(row)) !== true) names.add(name);
    }
  };

  return {
    ...selection,
    payload,
    addNames: addSpreadNames,
    namesOf(rows) {
      const names = new Set<string>();
      for (const row of rows) addSpreadNames(names, row);
      return names;
    },
    guess: (name) => fieldFor(name),
  };
}
