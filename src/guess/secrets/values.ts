import { attempt } from '../../base/errors.js';
import { guarded } from '../../base/fault.js';
import { lazyList } from '../../base/lazy-list.js';
import type { Settings } from '../../contract/settings.js';
import { isPresented } from '../../values/description.js';
import { unwrap } from '../../values/wrappers.js';
import { headerOf, namesBeside } from '../tuple-names.js';
import { isName, isScalar, isSecret } from './judge.js';
import { ruleForName } from './names.js';
import { MASK, maskText } from './text.js';
import { maskTuples } from './tuples.js';

/** The value of the field `name`, or a mask if the name and the value make it a secret. */
function maskNamed(value: unknown, holder: unknown, name: string, config: Settings): unknown {
  const rule = ruleForName(name, config);
  return rule && isSecret(value, holder, name, rule, config) ? MASK : value;
}

/** An item of a list with its secrets masked: text, `['Cookie', 'a=1']`, or what follows `--password`. */
function maskItem(item: unknown, previous: unknown, name: string, config: Settings): unknown {
  if (typeof item === 'string') {
    const follows =
      typeof previous === 'string' && previous.startsWith('--') && !previous.includes('=') && item[0] !== '-';
    return maskText(follows ? (maskNamed(item, undefined, previous, config) as string) : item, name, config);
  }
  try {
    if (item instanceof URL) return maskInside(item, name, config);
    if (!Array.isArray(item) || item.length !== 2 || typeof item[0] !== 'string' || !isName(item[0]))
      return item;
    return maskNamed(item[1], item, item[0], config) === MASK ? [item[0], MASK] : item;
  } catch {
    // The fault is shown where the item is.
    return item;
  }
}

/** The same list, or a copy if an item needs a mask. */
export function maskItems(list: readonly unknown[], name: string, config: Settings): readonly unknown[] {
  const items = attempt(() => maskTuples(list, headerOf(list, config), 1, config)) ?? list;
  let copy: unknown[] | undefined;
  for (let at = 0, previous; at < items.length; at++) {
    const item = attempt(() => items[at]);
    const masked = maskItem(item, previous, name, config);
    if (!Object.is(masked, item)) (copy ??= [...items])[at] = masked;
    previous = item;
  }
  return copy ?? items;
}

/** A list of plain values in which each is masked as it is read, as masking a million at once takes seconds. */
export function maskItemsOnRead(list: readonly unknown[], config: Settings): readonly unknown[] {
  const mask = (at: number): unknown => maskItem(list[at], list[at - 1], '', config);
  return lazyList(list.length, (at) => guarded(mask, at));
}

/** Long lists in which nothing needed a mask, with their length then. Many rows may share one. */
const clean = new WeakMap<object, { length: number; config: Settings }>();

/** An object that is written as text, with the secrets in that text masked: a URL, a wrapper, or a list. */
export function maskInside(given: object, name: string, config: Settings, holder?: unknown): unknown {
  const value = given instanceof URL ? given.href : unwrap(given);
  let masked = value;
  if (typeof value === 'string') masked = maskText(value, name, config);
  else if (Array.isArray(value) && Array.isArray(value[0]) && !isPresented(value))
    masked = maskTuples(value, namesBeside(holder), 0, config);
  else if (Array.isArray(value) && !isPresented(value) && isScalar(value[0]) && value.length - 1 in value) {
    const { length } = value;
    const known = clean.get(value);
    if (known?.length !== length || known.config !== config) masked = maskItems(value, name, config);
    if (length > 100 && masked === value) clean.set(value, { length, config });
  }
  return masked === value ? given : masked;
}
