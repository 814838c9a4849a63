import { MASK } from '../../base/mask.js';
import type { Settings } from '../../contract/settings.js';
import { ruleForName } from './names.js';
import { searchAndMask } from './text.js';

/** A shorter credential would be found inside ordinary words. */
const SHORTEST = 6;

/** A server's message with its secrets masked. A server may also quote a credential from the headers that were `sent`. */
export function maskMessage(message: string, sent: Headers, config: Settings): string {
  let text = searchAndMask(message, '', config);
  for (const [name, value] of sent) {
    // What comes before a space is a scheme, such as `Bearer`.
    const credential = value.split(' ').at(-1)!;
    if (credential.length >= SHORTEST && ruleForName(name, config)) text = text.replaceAll(credential, MASK);
  }
  return text;
}
