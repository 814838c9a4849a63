import { attempt } from '../base/errors.js';
import type { Settings } from '../contract/settings.js';
import { ruleForName } from './secrets/names.js';
import { secretTestFor } from './secrets/pairs.js';
import { MASK, maskText } from './secrets/text.js';
import { maskInside } from './secrets/values.js';

export { MASK };

/** Whether the name alone may mean a secret. The value can still settle that it is none. */
export function isSensitive(name: string, config: Settings): boolean {
  return !!ruleForName(name, config);
}

/** Gives a field's value, or a mask in its place. `holder` is the object that has the field. */
export type Masker = (value: unknown, holder: unknown) => unknown;

/**
 * Prepares to read a field that the programmer did not name. Every such read goes through this, so no
 * rule, block, sort, search or export ever holds the secret.
 */
export function maskerFor(name: string, config: Settings): Masker {
  const holdsSecret = secretTestFor(name, config);
  return (value, holder) => {
    if (holdsSecret?.(value, holder)) return MASK;
    if (typeof value === 'string') return maskText(value, name, config);
    return typeof value === 'object' && value
      ? (attempt(() => maskInside(value, name, config, holder)) ?? value)
      : value;
  };
}

/** Whether the value alone decides what is masked in a field of this name, and then only parts of its text. */
export function masksByValue(name: string, config: Settings): boolean {
  return !secretTestFor(name, config);
}
