import type { Formatter } from '../contract/formatter.js';
import { isolate } from '../lit/bidi.js';
import { safeUrl } from '../safety/url.js';
import { readFile, type ShownFile } from './parts/read-file.js';
import { vetted } from './parts/vetted-url.js';

declare module '../contract/options.js' {
  interface Formatters {
    image: ImageOptions;
  }
}

export interface ImageOptions {
  /** By default, the file's name, or else its title. */
  alt?: string;
  /** The variant of an attachment to show, such as `thumbnail`. */
  style?: string;
}

/** Shows a picture, loaded lazily. @example view(user.avatar, { as: 'image', style: 'thumbnail' }) */
export const image: Formatter<ShownFile, ImageOptions> = {
  allowedOptions: ['alt', 'style', 'attrs'],
  prepare: ({ alt, style }, tools) => ({
    read: (value) => readFile(value, ['alt', 'title', 'label', 'caption'], style, tools.config),
    text: ({ name, title = name, source }) =>
      typeof source === 'string' && !safeUrl(source, true) ? source : (alt ?? title),
    content({ name, title = name, source, partial }, place) {
      if (partial) place.leaveOut();
      const src = typeof source === 'string' ? vetted(source, place, tools, true) : source;
      if (!src) return isolate(source as string);
      // `loading` comes before `src`, as Firefox starts the request when `src` is set.
      return tools.tag('img', {
        class: 'view-image',
        part: 'image',
        loading: 'lazy',
        alt: alt ?? title,
        src: src as string,
      });
    },
  }),
};
