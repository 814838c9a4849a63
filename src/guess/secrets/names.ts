import { memo } from '../../base/cache.js';
import type { Settings } from '../../contract/settings.js';
import { phraseOf } from '../../values/words.js';
import {
  ABOUT_SECRET,
  BARE_KEYS,
  CARD,
  COUNTABLE,
  CREDENTIAL,
  CURSOR_TOKEN,
  EVENT,
  ID_OR_URL,
  KEYS_OR_AUTH,
  MENTIONS_TOKEN,
  OTHER_KEYS,
  OTHER_PASS,
  OTHER_PIN,
  PASS,
  PIN,
  QUALIFIERS,
  SECRET,
  SECRET_ID,
  TOKEN,
  WEAK_SECRET,
} from '../../vocabulary/secrets.js';
import { isCardNumber, isCount, isKeyLike, isRandom } from './looks.js';

/** Whether a text or number is a secret, under a name that may mean one. */
export type Judge = (value: string | number | bigint, holder?: unknown) => boolean;

/** What a name says about its value. */
export interface NameRule {
  readonly isSecret: Judge;
  /** The name leaves doubt. An object under it is not suspect, and is left to the names of its fields. */
  readonly doubtful?: boolean;
  /** A date under the name tells when something happened, and is no secret. */
  readonly dated?: boolean;
}

const about = (words: string): RegExp => new RegExp(`(?:${words})${QUALIFIERS.source}`);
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
  about: [ABOUT_SECRET],
  cursor: [CURSOR_TOKEN],
  // Some stores sign in with a secret's ID.
  secretId: [SECRET_ID, IF_KEY_LIKE],
  identifier: [ID_OR_URL],
  counted: [about(COUNTABLE), COUNTED],
  secret: [about(SECRET.source), CERTAIN],
  event: [new RegExp(`(?:${SECRET.source}).*${EVENT}`), { ...COUNTED, dated: true }],
  // `password_min_chars` is a number, but `password_of_admin` is text.
  mention: [SECRET, COUNTED],
  credential: [about(CREDENTIAL), CERTAIN],
  token: [about(TOKEN), { isSecret: (value) => unlessSmall(1000)(value) && !TICKER.test(String(value)) }],
  otherPin: [OTHER_PIN],
  pin: [about(PIN), { isSecret: unlessSmall(100) }],
  otherPass: [OTHER_PASS],
  pass: [
    about(PASS),
    {
      isSecret: (value, holder) =>
        unlessSmall(1000)(value) &&
        !OUTCOME.test(String(value)) &&
        !(isCount(value) && Object.keys(holder ?? {}).some((key) => /fail/i.test(key))),
    },
  ],
  card: [about(CARD), { isSecret: isCardNumber, doubtful: true }],
  otherKey: [OTHER_KEYS],
  bareKey: [about(BARE_KEYS), IF_RANDOM],
  key: [about(KEYS_OR_AUTH), IF_KEY_LIKE],
  tokenInside: [MENTIONS_TOKEN, IF_RANDOM],
};

/** Every name that a rule takes matches this as it is spelt, which is far cheaper than splitting it. */
const HINT = new RegExp(
  `${SECRET.source}|${WEAK_SECRET.source}`.replace(/\\b/g, '').replace(/ \??/g, '.?'),
  'i',
);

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
