import type { Settings } from '../core/config.js';
import { attempt } from '../core/errors.js';
import { memo } from '../core/memo.js';
import { isBlank } from '../values/kinds.js';
import { phraseOf } from './words.js';

/** Always the same length, which gives nothing away. */
export const MASK = '••••••••';

const SECRET =
  /pass ?(?:wor[dt]|wd|phrase|code)|contrase[nñ]a|mot de passe|wachtwoord|kennwort|\bsenha|hasło|пароль|密码|パスワード|(?:secrets?|tokens?|credentials?)\d*\b|(?:api|access|private|secret|signing|encryption|master|license|auth|client|session) ?keys?\b|\b(?:pwd|jwt|otp|totp|bearer|cvv|cvc|ssn|authorization|cookie|(?:recovery|backup|security) codes?|(?:credit )?card (?:number|no)|session id|connection string|(?:db|user|smtp|admin) pass|pass hash)\b/;
/** A name that ends like this tells about a secret, and does not hold one. */
const ABOUT =
  / (?:at|on|date|time|count|counts|type|name|length|limit|used|usage|in|expires|expiry|expiration|changed|updated|status|policy|enabled|required|symbol|endpoint)$/;

function isBuiltIn(phrase: string): boolean {
  return SECRET.test(phrase) && !ABOUT.test(phrase);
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
export function conceal(name: string, value: unknown): unknown {
  const isQuantity =
    typeof value === 'number' &&
    (!Number.isInteger(value) || /(?:token|secret|credential)s\b|\bper\b/.test(phraseOf(name)));
  const harmless = isQuantity || typeof value === 'boolean';
  return harmless || attempt(() => isBlank(value)) ? value : MASK;
}
