import type { AnyRecord } from '../base/any-record.js';
import { memo } from '../base/cache.js';
import { intl } from '../base/intl.js';
import { languagesOf, normalizeLocale } from './locale-tags.js';
import { separatorOf, type WordSource } from './sources.js';

/** The words of one locale. */
export interface Language {
  /** The locale for Intl. */
  readonly locale: string;
  readonly rtl: boolean;
  /** Translates one of the program's own keys. A missing key gives `''`. */
  t(key: string, values?: AnyRecord): string;
  /** The entry at a path that may come from data, and so is never parsed or interpolated. */
  lookUp(...path: string[]): unknown;
}

function member(holder: unknown, key: string): unknown {
  return holder && typeof holder === 'object' && Object.hasOwn(holder, key)
    ? (holder as AnyRecord)[key]
    : undefined;
}

/** The string for a key, in the plural form that `count` takes. */
function entryAt(bundle: unknown, key: string, lng: string, count: number | undefined): string | undefined {
  const form = count === undefined ? '' : `_${intl(Intl.PluralRules, lng.replace('_', '-')).select(count)}`;
  return [count === 0 ? '_zero' : form, form, '']
    .map((suffix) => `${key}${suffix}`.split('.').reduce(member, bundle))
    .find((entry) => typeof entry === 'string');
}

/**
 * Looks for words one language at a time, asking each source in turn. That way an app's English
 * fallback never hides the library's German.
 */
export function createLanguage(locale: string, among: WordSource[]): Language {
  const app = among.find((source) => source.app)?.app;
  const fallbacks: string[] =
    app?.services?.languageUtils?.getFallbackCodes(app.options.fallbackLng, locale) ?? [];
  const tags = new Set([...languagesOf(locale), ...fallbacks, 'en']);
  // An app may keep its strings under an older tag, such as `tl` for `fil`.
  const stored = Object.keys(app?.store?.data ?? {}).filter((lng) => /^[\w-]+$/.test(lng));
  const sources = [...tags]
    .flatMap((tag) => {
      const spellings = new Set([
        tag,
        tag.replace('-', '_'),
        tag.toLowerCase(),
        ...stored.filter((lng) => normalizeLocale(lng) === tag),
      ]);
      return among.flatMap((source) =>
        [...spellings].map((lng) => ({ source, lng, bundle: source.bundle(lng) })),
      );
    })
    .filter(({ bundle }) => bundle);

  const translate = (key: string, values: AnyRecord = {}): string => {
    const count = typeof values.count === 'number' ? values.count : undefined;
    // Values go in `replace`, where one named `lng` cannot switch the language.
    const replace =
      count === undefined ? values : { ...values, count: intl(Intl.NumberFormat, locale).format(count) };
    for (const { source, lng, bundle } of sources) {
      const entry = source.app ? undefined : entryAt(bundle, key, lng, count);
      // Starting i18next is slow, and a word with nothing to fill in does not need it.
      if (entry !== undefined && !/\{\{|\$t/.test(entry)) return entry;
      if (!source.translate) {
        if (entry === undefined) continue;
        return entry.replace(/\{\{ ?(\w+)(?:, ?number)? ?\}\}/g, (slot, name: string) =>
          String(member(replace, name) ?? slot),
        );
      }
      const translated = source.translate(key, lng, count, values, replace);
      if (translated !== undefined) return translated;
    }
    return '';
  };
  const word = memo(translate);
  const hasSection = memo((name: string) =>
    sources.some(({ bundle }) => Object.keys(bundle as AnyRecord).some((key) => key.startsWith(name))),
  );

  return {
    locale,
    rtl: /^(?:ar|he|fa|ur|ps|sd|ug|yi|dv|ckb)\b(?!-Latn)|-Arab|-Hebr/.test(locale),
    t: (key, values) => (values ? translate(key, values) : word(key)),
    lookUp(...path) {
      // Few apps translate headings or values, and the rest skip the search.
      if (!hasSection(path[0]!)) return undefined;
      for (const { source, bundle } of sources) {
        const entry = path.reduce(member, bundle) ?? member(bundle, path.join(separatorOf(source.app)));
        if (entry !== undefined) return entry;
      }
      return undefined;
    },
  };
}
