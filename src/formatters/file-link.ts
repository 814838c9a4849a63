import type { Formatter } from '../contract/formatter.js';
import type { Place } from '../contract/place.js';
import { firstMember } from '../guess/label.js';
import { isolate } from '../lit/bidi.js';
import { safeUrl } from '../safety/url.js';
import { isObject } from '../values/kinds.js';
import { readFile, type ShownFile } from './parts/read-file.js';
import { vetted } from './parts/vetted-url.js';

declare module '../contract/options.js' {
  interface Formatters {
    fileLink: FileLinkOptions;
  }
}

export interface FileLinkOptions {
  /** By default, the file's name, or else its title. */
  text?: string;
  /** The member of the value that holds the text. */
  textMethod?: string;
  /** The variant of an attachment to link to. */
  style?: string;
}

type Linked = ShownFile & { readonly label: unknown };

/** Links to a file by its name. @example view('/files/report.pdf', 'fileLink') // report.pdf */
export const fileLink: Formatter<Linked, FileLinkOptions> = {
  allowedOptions: ['text', 'textMethod', 'style', 'attrs'],
  prepare(options, tools) {
    const text = ({ label, name, source, partial }: Linked, place: Place): string => {
      if (partial) place.leaveOut();
      if (label !== undefined)
        return typeof label === 'string' ? label : tools.plain().text(label, place.inside(undefined));
      if (typeof source === 'string') return (safeUrl(source) && name) || source;
      return name || tools.prepareGuess('size').text(source.size, place);
    };
    return {
      read(value) {
        const file = readFile(value, ['title', 'label', 'caption'], options.style, tools.config);
        const member =
          options.textMethod && isObject(value)
            ? firstMember(value, [options.textMethod], tools.config)
            : undefined;
        return (
          file && {
            ...file,
            label: options.text ?? member ?? file.title,
          }
        );
      },
      text,
      content(file, place) {
        const { source, name } = file;
        const content = isolate(text(file, place));
        const target =
          typeof source === 'string'
            ? { href: vetted(source, place, tools) }
            : { href: source as never, download: name };
        return target.href ? tools.tag('a', { part: 'link', ...target }, content) : content;
      },
    };
  },
};
