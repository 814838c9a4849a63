import { memo } from '../../base/cache.js';
import { attempt } from '../../base/errors.js';
import type { Settings } from '../../contract/settings.js';
import { isObject } from '../../values/kinds.js';
import { isNameKey, valuePrefixOf } from '../../values/pair.js';
import { keysOf, readKey } from '../../values/record.js';
import { phraseOf } from '../../values/words.js';
import { unwrap } from '../../values/wrappers.js';
import { CARD_DETAIL, NUMBER_KEY, SECRET_FLAG } from '../../vocabulary/secrets.js';
import { isName, isSecret } from './judge.js';
import { isCardNumber } from './looks.js';
import { CERTAIN, isExempt, ruleForName } from './names.js';

/** What a field can say about the value beside it: its name or type, that it is secret, or that it is a card's. */
const roleOf = memo((key: string) => {
  const phrase = phraseOf(key);
  if (isNameKey(key) || phrase === 'type') return 'name';
  if (SECRET_FLAG.test(phrase)) return 'flag';
  return CARD_DETAIL.test(phrase) ? 'card' : undefined;
}, 2000);

/** The keys with a role in wide objects, where many fields may ask for them. */
const wide = new WeakMap<object, readonly string[]>();

function siblingsOf(holder: object): readonly string[] {
  const keys = wide.get(holder) ?? keysOf(holder);
  if (keys.length <= 50) return keys;
  wide.set(holder, keys.filter(roleOf).slice(0, 50));
  return wide.get(holder)!;
}

type SecretTest = (value: unknown, holder: unknown) => boolean;

/** For a field that only its neighbours can show to be a secret, such as a pair's `value`: that test. */
function siblingTestFor(field: string, config: Settings): SecretTest | undefined {
  const isNumber = NUMBER_KEY.test(field);
  if (!isNumber && valuePrefixOf(field) === undefined) return undefined;
  const tells = (key: string, value: unknown, holder: object): boolean => {
    const role = key !== field && roleOf(key);
    if (!role || isNumber !== (role === 'card')) return false;
    if (isNumber) return isCardNumber(value) && !isExempt(field, config);
    const said = unwrap(readKey(holder, key));
    if (role === 'flag' ? said === true : said === 'SecureString')
      return !isExempt(field, config) && isSecret(value, holder, field, CERTAIN, config);
    if (role === 'flag' || typeof said !== 'string') return false;
    const rule = ruleForName(said, config);
    return !!rule && isName(said) && isSecret(value, holder, said, rule, config);
  };
  return (value, holder) =>
    isObject(holder) &&
    !!attempt(() => siblingsOf(holder).some((key) => attempt(() => tells(key, value, holder))));
}

/** Tells whether a field's value is a secret, by its name or its neighbours. Most fields need no test. */
export function secretTestFor(name: string, config: Settings): SecretTest | undefined {
  const rule = ruleForName(name, config);
  const siblingsTell = siblingTestFor(name, config);
  return rule
    ? (value, holder) => isSecret(value, holder, name, rule, config) || !!siblingsTell?.(value, holder)
    : siblingsTell;
}
