import { attempt } from '../base/errors.js';
import type { Settings } from '../contract/settings.js';
import { isBlob, isObject } from '../values/kinds.js';
import { readKey } from '../values/record.js';
import { VARIANT_KEYS } from '../vocabulary/records.js';
import { firstMember } from './label.js';

/** A file, wherever it is kept. */
export interface Attachment {
  readonly source: string | Blob;
  readonly name: string;
}

function pathOf(value: unknown, config: Settings, ...style: string[]): string | undefined {
  const path =
    isObject(value) && !(value instanceof URL)
      ? firstMember(value, config.pathMethods, config, ...style)
      : value;
  return typeof path === 'string' || path instanceof URL ? String(path) : undefined;
}

/** The URL of one size of a file, from the places where upload libraries keep them. */
function variantOf(value: object, style: string, config: Settings): string | undefined {
  const holders = [value, ...VARIANT_KEYS.map((name) => readKey(value, name))];
  const variants = [
    ...holders.map((holder) => readKey(holder, style)),
    firstMember(value, [`${style}Url`], config),
  ];
  return variants.map((variant) => pathOf(variant, config)).find(Boolean) ?? pathOf(value, config, style);
}

function nameInUrl(url: string): string {
  const name = /^data:/i.test(url) ? '' : url.split(/[?#]/, 1)[0]!.split('/').pop()!;
  return attempt(() => decodeURIComponent(name)) ?? name;
}

/** Reads a URL, a `File`, a `Blob`, or an object with one of the `pathMethods`. */
export function readAttachment(value: unknown, config: Settings, style?: string): Attachment | undefined {
  if (isBlob(value)) return { source: value, name: (value as File).name ?? '' };
  const source = style && isObject(value) ? variantOf(value, style, config) : pathOf(value, config);
  if (!source) return undefined;
  const name = isObject(value) && firstMember(value, [...config.fileMethods, 'name'], config);
  return { source, name: typeof name === 'string' ? name.split('/').pop()! : nameInUrl(source) };
}

/** An object that has both a file's name and its URL. */
export function isAttachment(value: object, config: Settings): boolean {
  return typeof firstMember(value, config.fileMethods, config) === 'string' && !!pathOf(value, config);
}
