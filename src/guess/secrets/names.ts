import { memo } from '../../base/cache.js';
import type { Settings } from '../../contract/settings.js';
import { phraseOf } from '../../values/words.js';
import { isCardNumber, isCount, isKeyLike, isRandom } from './looks.js';

/** Whether a text or number is a secret, under a name that may mean one. */
export type Judge = (value: string | number | bigint, holder?: unknown) => boolean;

/** What a name says about its value. */
export interface NameRule {
  readonly isSecret: Judge;
  /** The name leaves doubt. An object under it is not suspect, and is left to the names of its fields. */
  readonly doubtful?: boolean;
}

/** Words that suggest a secret wherever they stand in a name. */
const SECRET =
  /pass ?(?:wor[dt]|wd|phrase|code)|contrase[nñ]a|mot de passe|wachtwoord|kennwort|\bsenha|hasło|пароль|密码|パスワード|secrets?(?: ?keys?)?\d*\b|(?:api|app|access|priv|private|ssh|signing|encryption|master|license|auth|client|session) ?keys?\b|sessid\b|\b(?:pwd|jwt|t?otp|cvv2?|cvc2?|ssn|mnemonic|seed phrase|social security (?:number|no)|(?:recovery|backup|security|mfa|2fa) codes?|(?:card|cc) ?(?:number|num|no)|sess(?:ion)? ?id|conn(?:ection)? ?str(?:ing)?s?)\b/;
/** Words that do so only as what the name is about: `access_token`, but not `token_price`. */
const WEAK = /token|credential|creds|auth|bearer|cookie|pin|pw|pass|key|salt|card|pan|cc/;
/** What may follow such a word and leave it the subject. */
const TAIL =
  /\d*(?: (?:hash|digest|enc|encrypted|plain|value|string|header|code|data|raw|b64|base64|v?\d+|prod|production|live|dev|test|staging|old|new|backup|confirm|confirmation|for .*))*$/;
/** A name that ends like this tells about a secret, and does not hold one. */
export const ABOUT =
  /(?:^| )(?:at|date|time|counts?|types?|kind|names?|length|limit|used|created|expires(?: in| on)?|expiry|expiration|changed(?: on)?|updated(?: on)?|status|state|policy|enabled|required|attempts|last ?(?:4|four|used)|check|result|strength|scopes?|version|ttl|days|seconds|algorithm|method|provider|source|owner|by|arn|ref|file|path|prefix|fingerprint|description|symbol|address|usage)$/;

const about = (words: string): RegExp => new RegExp(`(?:${words})${TAIL.source}`);
/** A fraction is no secret, and nor is a number of which only the last digits were sent. */
const always: Judge = (value) =>
  typeof value === 'number' ? Number.isInteger(value) : !/^[•*X]{3}[•*X -]{1,16}\d{4}$/.test(String(value));
const unlessSmall =
  (limit: number): Judge =>
  (value) =>
    always(value) && !(isCount(value) && Number(value) < limit);

export const CERTAIN: NameRule = { isSecret: always };
/** The rule for a name that the app calls a secret, whatever it holds. */
export const ASKED: NameRule = { isSecret: always };
const IF_RANDOM: NameRule = { isSecret: isRandom, doubtful: true };
const IF_KEY_LIKE: NameRule = { isSecret: isKeyLike, doubtful: true };
const COUNTED: NameRule = { isSecret: (value) => typeof value === 'string' && !isCount(value) };
const TICKER = /^[a-z]{0,2}[A-Z]{2,5}(?:\.e)?$/;
const OUTCOME = /^(?:pass(?:ed)?|fail(?:ed)?|yes|no|y|n|true|false|ok|n\/a|[\d.]+ ?%)$/i;

/** The first pattern that matches a name's words decides. With no rule, the name is ordinary. */
const RULES: Record<string, [phrase: RegExp, rule?: NameRule]> = {
  about: [ABOUT],
  cursor: [/(?:page|pagination|paging|continuation|next|prev|previous|sync|cursor|idempotency) tokens?$/],
  // Some stores sign in with a secret's ID.
  secretId: [/^secret id$/, IF_KEY_LIKE],
  identifier: [/(?<!sess|session) (?:ids?|ur[li])$/],
  counted: [about('(?:token|secret|credential|cookie|key)s\\b(?<!\\bkeys)|(?:per|first|max) token'), COUNTED],
  secret: [about(SECRET.source), CERTAIN],
  // `password_min_chars` is a number, but `password_of_admin` is text.
  mention: [SECRET, COUNTED],
  credential: [
    about(
      '(?:access|refresh|auth|api|id|session|bearer|csrf|bot) ?token|credential|\\b(?:creds|bearer|cookie|pw|(?:db|user|smtp|admin) ?pass)|^(?:(?:x|proxy|http|headers?) )*authorization',
    ),
    CERTAIN,
  ],
  token: [about('token'), { isSecret: (value) => unlessSmall(1000)(value) && !TICKER.test(String(value)) }],
  otherPin: [/\b(?:gpio|led|io|input|output|digital|analog|map) pin$/],
  pin: [about('\\bpin'), { isSecret: unlessSmall(100) }],
  otherPass: [
    /\b(?:boarding|season|day|bus|ski|mountain|render|first|second|last|low|high|band|forward) pass$/,
  ],
  pass: [
    about('\\bpass'),
    {
      isSecret: (value, holder) =>
        unlessSmall(1000)(value) &&
        !OUTCOME.test(String(value)) &&
        !(isCount(value) && Object.keys(holder ?? {}).some((key) => /fail/i.test(key))),
    },
  ],
  card: [about('\\b(?:(?:credit|debit)? ?card|pan|cc)'), { isSecret: isCardNumber, doubtful: true }],
  otherKey: [
    /\b(?:public|pub|publishable|sort|partition|range|hash|row|foreign|cache|object|s3|idempotency|routing|issue|project|translation|i18n|message|lookup|meta|tag|parameter) keys?$/,
  ],
  bareKey: [about('^(?:(?:primary|secondary) )?keys?'), IF_RANDOM],
  key: [
    about('(?:\\b|account|secret|service|admin|write|storage|shared)keys?|\\b(?:auth|authorization|salt)'),
    IF_KEY_LIKE,
  ],
  tokenInside: [/\btoken\b/, IF_RANDOM],
};

/** Every name that a rule takes matches this as it is spelt, which is far cheaper than splitting it. */
const HINT = new RegExp(`${SECRET.source}|${WEAK.source}`.replace(/\\b/g, '').replace(/ \??/g, '.?'), 'i');

const builtInRule = memo((name: string) => {
  const phrase = phraseOf(name);
  return Object.values(RULES).find(([pattern]) => pattern.test(phrase))?.[1];
}, 2000);

type RuleFor = (name: string) => NameRule | undefined;

const builtIn: RuleFor = (name) => (HINT.test(name) ? builtInRule(name) : undefined);
const withApp = new WeakMap<object, RuleFor>();

/** The rule for a name, after the app's `sensitiveFields`. There is none for an ordinary name. */
export function ruleForName(name: string, { sensitiveFields: extra }: Settings): NameRule | undefined {
  if (typeof extra !== 'function' && !extra.length) return builtIn(name);
  if (!withApp.has(extra)) {
    const decide: RuleFor = (field) => {
      const rule = builtIn(field);
      const matches = (entry: string | RegExp): boolean =>
        typeof entry === 'string'
          ? ` ${phraseOf(field)} `.includes(` ${phraseOf(entry)} `)
          : field.search(entry) >= 0;
      if (typeof extra !== 'function') return extra.some(matches) ? ASKED : rule;
      if (!extra(field, !!rule)) return undefined;
      // A function that only passes our answer on leaves the value to settle a doubt.
      return rule && !extra(field, false) ? rule : ASKED;
    };
    withApp.set(extra, memo(decide, 2000));
  }
  return withApp.get(extra)!(name);
}

/** Whether the app's function says that a field is no secret, even when we take it for one. */
export function isExempt(name: string, { sensitiveFields: extra }: Settings): boolean {
  return typeof extra === 'function' && !extra(name, true);
}
