import { ViewError } from '../base/errors.js';
import { isObject } from '../values/kinds.js';

/** The keys under which servers explain a failure. `title` and `detail` are RFC 9457's. */
const EXPLAINS =
  /^(?:title|details?|errors?|message|msg|description|err(?:or)?_?(?:messages?|msg|description))$/i;

const MOST_CHARACTERS = 300;
const MOST_DEPTH = 4;
const MOST_MEMBERS = 50;

/** The texts in a value that explain a failure. `key` is the one that the value stands under. */
function messagesIn(value: unknown, key: string, depth: number): string[] {
  if (typeof value === 'string') return [value];
  if (!isObject(value) || depth > MOST_DEPTH) return [];
  if (Array.isArray(value))
    return value.slice(0, MOST_MEMBERS).flatMap((item) => messagesIn(item, key, depth + 1));
  return Object.entries(value)
    .slice(0, MOST_MEMBERS)
    .flatMap(([name, member]) => {
      // OData has `message: { lang, value }`.
      if (EXPLAINS.test(name) || (key === 'message' && name === 'value'))
        return messagesIn(member, name, depth + 1);
      // A form's errors are listed by field: `errors: { name: ['is too short'] }`.
      const isField = key === 'errors' && Array.isArray(member) && !/^(?:path|loc)$/.test(name);
      return isField ? messagesIn(member, name, depth + 1).map((text) => `${name}: ${text}`) : [];
    });
}

/**
 * What a parsed body says of a failure, as sentences on one short line, or `''` if it says nothing.
 * `mask` sees each message before it is cut, since half a secret is no longer known for one.
 */
export function serverWords(body: unknown, mask: (text: string) => string): string {
  const messages = messagesIn(body, '', 0).map((text) =>
    mask(text)
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim(),
  );
  const words = [...new Set(messages)]
    .filter(Boolean)
    .map((text) => (/[.!?。…]$/.test(text) ? text : `${text}.`))
    .join(' ');
  return words.length > MOST_CHARACTERS
    ? `${words.slice(0, MOST_CHARACTERS).replace(/\p{Cs}$/u, '')}…`
    : words;
}

/** The error for a reply that tells of a failure under a status of success, from its `serverWords`. */
export function answeredFailure(words: string): ViewError {
  return new ViewError('load-failed', `The server answered: ${words || 'It failed.'}`);
}

/** Whether the app's `except` option leaves a reply's errors out. */
export const hidesErrors = (except: unknown): boolean => [except].flat().includes('errors');

/** The message for a list of `errors` beside some rows, which is how GraphQL and others say that a part failed. */
export function errorsBeside(reply: unknown, mask: (text: string) => string): string | undefined {
  const words = isObject(reply) && Array.isArray(reply.errors) && serverWords(reply.errors, mask);
  return words ? answeredFailure(words).message : undefined;
}
