import type { Formatter } from '../contract/formatter.js';
import { readAttachment, type Attachment } from '../guess/attachment.js';
import { hidesFields } from '../guess/label-loss.js';
import { isolate } from '../lit/bidi.js';
import { safeUrl } from '../safety/url.js';
import { isRecord } from '../values/kinds.js';
import { vetted } from './parts/vetted-url.js';

declare module '../contract/options.js' {
  interface Formatters {
    image: ImageOptions;
  }
}

export interface ImageOptions {
  /** By default, the file's name. */
  alt?: string;
  /** The variant of an attachment to show, such as `thumbnail`. */
  style?: string;
}

/** Shows a picture, loaded lazily. @example view(user.avatar, { as: 'image', style: 'thumbnail' }) */
export const image: Formatter<Attachment & { readonly partial: boolean }, ImageOptions> = {
  allowedOptions: ['alt', 'style', 'attrs'],
  prepare: ({ alt, style }, tools) => ({
    read(value) {
      const file = readAttachment(value, tools.config, style);
      return file && { ...file, partial: isRecord(value) && hidesFields(value, file.name, file.source) };
    },
    text: ({ name, source }) =>
      typeof source === 'string' && !safeUrl(source, true) ? source : (alt ?? name),
    content({ name, source, partial }, place) {
      if (partial) place.leaveOut();
      const src = typeof source === 'string' ? vetted(source, place, tools, true) : source;
      if (!src) return isolate(source as string);
      // `loading` comes before `src`, as Firefox starts the request when `src` is set.
      return tools.tag('img', {
        class: 'view-image',
        part: 'image',
        loading: 'lazy',
        alt: alt ?? name,
        src: src as string,
      });
    },
  }),
};
