import { MASK } from '../../base/mask.js';
import type { Settings } from '../../contract/settings.js';
import { ruleForName } from './names.js';
import { searchAndMask } from './text.js';

/** A shorter credential would be found inside ordinary words. */
const SHORTEST = 6;

/** A long code soon after a word such as `key`, as in "Invalid API key: 9f8e…". */
const NAMED_CODE =
  /(\b(?:key|token|secret|password|credential)s?\b\W{1,4}(?:[a-z]{1,12}\W{1,3})?)(?=[a-z_-]{0,40}\d)[\w.~+/=-]{16,}/gi;

/** A server's message with its secrets masked. It may also quote a credential from the headers or the query that were `sent`. */
export function maskMessage(
  message: string,
  sent: Iterable<[name: string, value: string]>,
  config: Settings,
): string {
  let text = searchAndMask(message, '', config).replace(NAMED_CODE, `$1${MASK}`);
  for (const [name, value] of sent) {
    // What comes before a space is a scheme, such as `Bearer`.
    const credential = value.split(' ').at(-1)!;
    if (credential.length >= SHORTEST && ruleForName(name, config)) text = text.replaceAll(credential, MASK);
  }
  return text;
}
