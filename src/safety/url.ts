import { attempt } from '../base/errors.js';

const SCHEME = /^([a-z][a-z\d+.-]*):/i;
const ALLOWED = /^(?:https?|mailto|tel)$/i;
const USUAL = /^(?:https?|mailto):/;
export const RASTER_TYPE = /^image\/(?:png|jpe?g|gif|webp|avif|bmp)(?:[;,]|$)/i;

/** The URL, if it is relative or its scheme is allowed. Images may also be raster `data:` URLs. */
export function safeUrl(url: string, image = false): string | undefined {
  if (USUAL.test(url)) return url;
  // Browsers skip these characters, so `java\tscript:` would run.
  const seen = url.replace(/^[\0- ]+|[\t\n\r]/g, '');
  const scheme = SCHEME.exec(seen)?.[1];
  const allowed =
    !scheme ||
    ALLOWED.test(scheme) ||
    (image && /^data$/i.test(scheme) && RASTER_TYPE.test(seen.slice(5, 30)));
  return allowed && seen ? seen : undefined;
}

/** Whether a URL leads to the page's own origin. With no page, nothing does. */
export function isSameOrigin(url: string): boolean {
  return attempt(() => new URL(url, document.baseURI).origin === location.origin) ?? false;
}
