import { html } from 'lit';
import type { Formatter } from '../contract/formatter.js';

declare module '../contract/options.js' {
  interface Formatters {
    phone: PhoneOptions;
  }
}

export interface PhoneOptions {
  /** Puts the area code in brackets. */
  areaCode?: boolean;
  countryCode?: string | number;
  extension?: string | number;
  delimiter?: string;
}

const DIALABLE = /^(\+?[\d\s()./-]{3,30}?)(?:\s?(?:x|ext\.?)\s?(\d{1,6}))?$/i;

/** Shows a phone number as a `tel:` link. @example view(5551234, 'phone') // 555-1234 */
export const phone: Formatter<string, PhoneOptions> = {
  defaults: { delimiter: '-' },
  allowedOptions: ['areaCode', 'countryCode', 'extension', 'attrs'],
  prepare({ areaCode, delimiter, ...options }, tools) {
    // Both often come from a form, where none is a space.
    const [countryCode, extension] = [options.countryCode, options.extension].map(
      (part) => part && String(part).trim(),
    );
    const country = countryCode ? `+${String(countryCode).replace('+', '')}` : '';
    const grouped = (number: string): string => {
      const [, area, exchange, line] = /^(\d{3})?(\d{3})(\d{4})$/.exec(number) ?? [];
      if (!line) return number;
      return `${area ? (areaCode ? `(${area}) ` : area + delimiter) : ''}${exchange}${delimiter}${line}`;
    };
    const text = (number: string): string =>
      (country && /^\d+$/.test(number) ? country + delimiter : '') +
      grouped(number) +
      (extension ? ` x ${extension}` : '');
    return {
      read: (value) =>
        typeof value === 'string' || typeof value === 'bigint' || Number.isSafeInteger(value)
          ? String(value)
          : undefined,
      text,
      content(number) {
        const [, written = '', ext = extension] = DIALABLE.exec(number.trim()) ?? [];
        // The 0 in "+44 (0)20" is dialled only from inside the country.
        const digits = (written[0] === '+' ? written.replace('(0)', '') : country + written).replace(
          /[^\d+]/g,
          '',
        );
        if (!/\d{3}/.test(digits)) return tools.tag('bdi', {}, text(number));
        return tools.tag(
          'a',
          { part: 'link', href: `tel:${digits}${ext ? `;ext=${ext}` : ''}` },
          html`<bdi dir="ltr">${text(number)}</bdi>`,
        );
      },
    };
  },
};
