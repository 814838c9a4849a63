import { attempt } from '../base/errors.js';

/** A target and its parameters. Commas inside the brackets or inside quotes do not end it. */
const LINK = /<([^<>]*)>((?:[^<",]|"(?:[^"\\]|\\.)*"?)*)/g;
const PARAMETER = /;\s*([^\s;=]+)\s*(?:=\s*(?:"((?:[^"\\]|\\.)*)"?|([^;]*)))?/g;

/** A link's parameters, by their names in lower case. Of two with one name, the first counts. */
function parametersOf(text: string): Map<string, string> {
  const entries = Array.from(text.matchAll(PARAMETER), ([, name, quoted, bare = '']): [string, string] => [
    name!.toLowerCase(),
    quoted?.replace(/\\(.)/g, '$1') ?? bare.trim(),
  ]);
  return new Map(entries.reverse());
}

/** The target of the next link in a `Link` header (RFC 8288), as it is written. `base` is the reply's own URL. */
export function nextInLinkHeader(header: string, base: URL): string | undefined {
  const resolved = (reference: string): string | undefined => attempt(() => new URL(reference, base).href);
  for (const [, target, text] of header.matchAll(LINK)) {
    const parameters = parametersOf(text!);
    const isNext = /(?:^|\s)next(?:$|\s)/i.test(parameters.get('rel') ?? '');
    // An anchor makes it the next link of something else.
    if (!isNext || resolved(parameters.get('anchor') ?? '') !== resolved('')) continue;
    // Some servers give a link on the last page too, and mark it as leading to nothing.
    return parameters.get('results')?.toLowerCase() === 'false' ? undefined : target;
  }
  return undefined;
}
