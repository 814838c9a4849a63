import type { TemplateResult } from 'lit';
import type { Bag } from '../core/contract.js';
import { isBlob } from '../values/kinds.js';
import { withAttributes } from './attributes.js';
import { objectUrl } from './object-url.js';
import { element } from './templates.js';

/**
 * An element with a formatter's attributes and then the caller's, all vetted. A formatter may also
 * give a blob as `href` or `src`, and a function as `@click` or `@submit`.
 */
export function vettedTag(
  tag: string,
  own: Bag,
  given: Bag | undefined,
  content: unknown,
  report: (error: unknown) => void,
): TemplateResult {
  const bound: Record<string, unknown> = {};
  const plain: Record<string, unknown> = {};
  for (const name of Object.keys(own)) {
    const value = own[name];
    if (typeof value === 'function' && /^@[a-z-]+$/.test(name)) bound[name] = value;
    else if (typeof value === 'object' && isBlob(value) && /^(?:href|src)$/.test(name))
      bound[name] = objectUrl(value);
    else plain[name] = value;
  }
  const vetted = withAttributes(tag, bound, plain, report);
  return element(tag, given ? withAttributes(tag, vetted, given, report) : vetted, content);
}
