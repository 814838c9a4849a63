import { attempt } from '../../base/errors.js';
import type { Settings } from '../../contract/settings.js';
import { isPresented } from '../../values/description.js';
import { isBlank, isObject, isPlain } from '../../values/kinds.js';
import { parseIso, readMoment } from '../../values/moment.js';
import { phraseOf } from '../../values/words.js';
import { unwrap } from '../../values/wrappers.js';
import { ABOUT_SECRET, HARMLESS_DETAIL, HOLDS_COUNTS, SECRET_ITSELF } from '../../vocabulary/secrets.js';
import { isKeyLike, isRandom } from './looks.js';
import { ASKED, ruleForName, type NameRule } from './names.js';

export const isScalar = (value: unknown): value is string | number | bigint =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';

/** The most values to read inside an object under a secret's name. One that has more is masked whole. */
const MOST_VALUES = 5000;

/**
 * Whether an object under a secret's name can be shown: each value in it tells about the secret, counts
 * something, or will be masked under its own name.
 */
function isHarmless(root: object, name: string, rule: NameRule, config: Settings): boolean {
  const counts = HOLDS_COUNTS.test(phraseOf(name)) || !rule.isSecret(1e6);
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
    if (ABOUT_SECRET.test(phrase) || HARMLESS_DETAIL.test(phrase)) return !isRandom(value);
    // The ID of a single token may be the token.
    if (/\bid$/.test(phrase)) return depth > 1 ? !isRandom(value) : !isKeyLike(value);
    return counts && typeof value === 'number' && !!key && !SECRET_ITSELF.test(phrase);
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
    // Digits could be read as an epoch, but may as well be a code.
    if (rule.dated && (typeof value === 'string' ? parseIso(value) : readMoment(value))) return false;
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

/** Whether text can name a setting, and is no sentence. */
export function isName(text: string): boolean {
  return text.length < 200 && !/ .* .* .* /.test(text);
}
