import { attempt } from '../../base/errors.js';
import type { Settings } from '../../contract/settings.js';
import { isPresented } from '../../values/description.js';
import { isBlank, isObject, isPlain } from '../../values/kinds.js';
import { phraseOf } from '../../values/words.js';
import { unwrap } from '../../values/wrappers.js';
import { isKeyLike, isRandom } from './looks.js';
import { ABOUT, ASKED, ruleForName, type NameRule } from './names.js';
import { MASK, maskText } from './text.js';

const isScalar = (value: unknown): value is string | number | bigint =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';

/** The most values to read inside an object under a secret's name. One that has more is masked whole. */
const MOST_VALUES = 5000;

/**
 * Whether an object under a secret's name can be shown: each value in it tells about the secret, counts
 * something, or will be masked under its own name.
 */
function isHarmless(root: object, name: string, rule: NameRule, config: Settings): boolean {
  const counts = /token|pass$/.test(phraseOf(name)) || !rule.isSecret(1e6);
  let left = MOST_VALUES;
  const check = (value: unknown, key: string, holder: unknown, depth: number): boolean => {
    if (--left < 0 || depth > 5 || isPresented(value)) return false;
    if (typeof value === 'boolean' || isBlank(value)) return true;
    const own = key && ruleForName(key, config);
    if (own && isScalar(value) && own.isSecret(value, holder)) return true;
    if (Array.isArray(value))
      return value.length < left && value.every((item) => check(item, own ? '' : key, value, depth + 1));
    if (isObject(value) && isPlain(value))
      return Object.keys(value).every((inner) => check(value[inner], inner, value, depth + 1));
    const phrase = phraseOf(key);
    if (
      ABOUT.test(phrase) ||
      /^(?:user|username|login|email|host|port|label|title|decimals|mode|default mode)$/.test(phrase)
    )
      return !isRandom(value);
    // The ID of a single token may be the token.
    if (/\bid$/.test(phrase)) return depth > 1 ? !isRandom(value) : !isKeyLike(value);
    return counts && typeof value === 'number' && !!key && !/^(?:value|code)$/.test(phrase);
  };
  return check(root, '', undefined, 0);
}

/** Whether a value, under a name that may mean a secret, is one. */
export function isSecret(
  given: unknown,
  holder: unknown,
  name: string,
  rule: NameRule,
  config: Settings,
): boolean {
  const judge = (): boolean => {
    const value = unwrap(given);
    if (typeof value === 'boolean' || isBlank(value)) return false;
    if (isScalar(value)) return rule.isSecret(value, holder);
    if (rule.doubtful)
      return (
        Array.isArray(value) &&
        value.slice(0, MOST_VALUES).some((item) => isScalar(item) && rule.isSecret(item))
      );
    return rule === ASKED || !isObject(value) || !isHarmless(value, name, rule, config);
  };
  return attempt(judge) ?? true;
}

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

/** Whether text can name a setting, and is no sentence. */
export function isName(text: string): boolean {
  return text.length < 200 && !/ .* .* .* /.test(text);
}

/** The same list, or a copy if an item needs a mask. */
export function maskItems(items: readonly unknown[], name: string, config: Settings): readonly unknown[] {
  let copy: unknown[] | undefined;
  for (let at = 0, previous; at < items.length; at++) {
    const item = attempt(() => items[at]);
    const masked = maskItem(item, previous, name, config);
    if (!Object.is(masked, item)) (copy ??= [...items])[at] = masked;
    previous = item;
  }
  return copy ?? items;
}

/** Long lists in which nothing needed a mask, with their length then. Many rows may share one. */
const clean = new WeakMap<object, { length: number; config: Settings }>();

/** An object that is written as text, with the secrets in that text masked: a URL, a wrapper, or a list. */
export function maskInside(given: object, name: string, config: Settings): unknown {
  const value = given instanceof URL ? given.href : unwrap(given);
  let masked = value;
  if (typeof value === 'string') masked = maskText(value, name, config);
  else if (Array.isArray(value) && !isPresented(value) && isScalar(value[0]) && value.length - 1 in value) {
    const { length } = value;
    const known = clean.get(value);
    if (known?.length !== length || known.config !== config) masked = maskItems(value, name, config);
    if (length > 100 && masked === value) clean.set(value, { length, config });
  }
  return masked === value ? given : masked;
}
