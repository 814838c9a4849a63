import type { Settings } from '../core/config.js';
import { attempt } from '../core/errors.js';
import { memo } from '../core/memo.js';
import { isBlank } from '../values/kinds.js';
import { phraseOf } from './words.js';

/** Always the same length, which gives nothing away. */
export const MASK = '••••••••';

/** Words that make a secret wherever they stand in a name. */
const SECRET =
  /pass ?(?:wor[dt]|wd|phrase|code)|contrase[nñ]a|mot de passe|wachtwoord|kennwort|\bsenha|hasło|пароль|密码|パスワード|secrets?\d*\b|(?:api|app|access|priv|private|ssh|signing|encryption|master|license|auth|client|session) ?keys?\b|\b(?:pwd|jwt|t?otp|cvv|cvc|ssn|mnemonic|social security (?:number|no)|(?:recovery|backup|security|mfa|2fa) codes?|(?:card|cc) (?:number|no)|session ?id|connection string)\b/;
/** Words that do so only as what the name is about: `access_token`, but not `token_price`. */
const HEAD =
  /(?:(?<!(?:page|pagination|continuation) )tokens?|credentials?|\b(?:authorization|bearer|cookies?|pin|pw|(?:^|db |user |smtp |admin )pass))\d*(?: (?:hash|digest|encrypted|value|string|header|code|key|data|raw|v?\d+|for .*))*$/;
/** A name that ends like this tells about a secret, and does not hold one. */
const ABOUT =
  / (?:at|date|time|counts?|type|name|length|limit|used|expires(?: in| on)?|expiry|expiration|changed(?: on)?|updated(?: on)?|status|policy|enabled|required)$/;

function isBuiltIn(phrase: string): boolean {
  return (SECRET.test(phrase) || HEAD.test(phrase)) && !ABOUT.test(phrase);
}

const tests = new WeakMap<object, (name: string) => boolean>();

/** Whether a field of this name holds a secret. */
export function isSensitive(name: string, { sensitiveFields: extra }: Settings): boolean {
  if (!tests.has(extra)) {
    const test = (field: string): boolean => {
      const phrase = phraseOf(field);
      if (typeof extra === 'function') return extra(field, isBuiltIn(phrase));
      const matches = (entry: string | RegExp): boolean =>
        typeof entry === 'string' ? ` ${phrase} `.includes(` ${phraseOf(entry)} `) : field.search(entry) >= 0;
      return isBuiltIn(phrase) || extra.some(matches);
    };
    tests.set(extra, memo(test, 2000));
  }
  return tests.get(extra)!(name);
}

/**
 * What stands for the value of a sensitive field. It is swapped as the field is read, so no rule,
 * block, sort, search or export ever holds the secret. Flags, fractions and counts of tokens are no secrets.
 */
function conceal(name: string, value: unknown): unknown {
  const isCount =
    typeof value === 'number' ||
    typeof value === 'bigint' ||
    (typeof value === 'string' && /^[\d.]{1,9}$/.test(value));
  const isFraction = typeof value === 'number' && !Number.isInteger(value);
  const isQuantity =
    isFraction || (isCount && /(?:token|secret|credential|cookie)s\b|\bper\b/.test(phraseOf(name)));
  const harmless = isQuantity || typeof value === 'boolean';
  return harmless || attempt(() => isBlank(value)) ? value : MASK;
}

/** Gives a field's value, or a mask in its place. `holder` is the object that has the field. */
export type Masker = (value: unknown, holder: unknown) => unknown;

/** Prepares to read a field that the programmer did not name. Every such read goes through this. */
export function maskerFor(name: string, config: Settings): Masker {
  return isSensitive(name, config) ? (value) => conceal(name, value) : (value) => value;
}
