import { ViewError } from '../base/errors.js';
import type { RawOptions } from '../base/raw-options.js';
import { safeUrl } from './url.js';

const NAME = /^[a-z][a-z\d:_.-]*$/;
const NEVER = /^(?:on.*|srcdoc|is|ping|(?:image)?srcset|attributionsrc)$/;
export const HOLDS_URL = /^(?:(?:xlink:)?href|src|(?:form)?action|poster|cite|background|data|longdesc)$/;
const LOADS_IN_STYLE = /url|image|src|@|\\/i;

/** Whether an attribute takes any text, or any URL that `safeUrl` allows. */
export function isPlainAttribute(name: string): boolean {
  return NAME.test(name) && !NEVER.test(name) && name !== 'style';
}

/** An attribute's value if it is safe to set on the tag, and `undefined` if not. */
export function vetAttribute(tag: string, name: string, value: string): string | undefined {
  if (name === 'style' ? LOADS_IN_STYLE.test(value) : !isPlainAttribute(name)) return undefined;
  return HOLDS_URL.test(name) ? safeUrl(value, tag === 'img' && name === 'src') : value;
}

/** `own` with the safe ones among `given` on top. Classes and parts add up. */
export function withAttributes(
  tag: string,
  own: RawOptions,
  given: RawOptions | undefined,
  report: (error: unknown) => void,
): Record<string, unknown> {
  const all: Record<string, unknown> = { ...own };
  for (const [key, value] of Object.entries(given ?? {})) {
    if (value == null) continue;
    const name = key.toLowerCase();
    const spelledOut = name.startsWith('aria-') || name.startsWith('data-');
    if (value === false && !spelledOut) {
      delete all[name];
      continue;
    }
    const text = vetAttribute(tag, name, value === true && !spelledOut ? '' : String(value));
    if (text === undefined)
      report(new ViewError('refused', `The attribute "${key}" was left out as unsafe.`));
    else
      all[name] = (name === 'class' || name === 'part') && all[name] ? `${String(all[name])} ${text}` : text;
  }
  return all;
}
