// In the built package, the keys of the locales are written once, and each language as one string.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';

/** `{ a: { b: 'c' } }` as `[['a.b', 'c']]`. */
function flatten(words, prefix = '') {
  return Object.entries(words).flatMap(([key, word]) =>
    typeof word === 'string' ? [[prefix + key, word]] : flatten(word, `${prefix}${key}.`),
  );
}

/** This function is shipped, as its source text. */
function unpack(keys, languages) {
  const locales = {};
  for (const language of languages) {
    const [tag, ...words] = language.replaceAll('#', '{{count}}').split('|');
    words.forEach((word, at) => {
      const path = [tag, ...keys[at].split('.')];
      const last = path.pop();
      if (word) path.reduce((holder, step) => (holder[step] ??= {}), locales)[last] = word;
    });
  }
  return locales;
}

/** A Rollup plug-in that replaces `i18n/locales.ts`. English is bundled anyway, so it is not packed. */
export const packLocales = {
  name: 'pack-locales',
  load(id) {
    if (!id.replaceAll('\\', '/').endsWith('/src/i18n/locales.ts')) return;
    const locales = Object.fromEntries(
      readdirSync('locales')
        .filter((file) => file !== 'en.json')
        .map((file) => [file.replace('.json', ''), JSON.parse(readFileSync(`locales/${file}`, 'utf8'))]),
    );
    const flat = Object.entries(locales).map(([tag, words]) => [tag, new Map(flatten(words))]);
    const keys = [...new Set(flat.flatMap(([, words]) => [...words.keys()]))].sort();
    const languages = flat.map(([tag, words]) =>
      [tag, ...keys.map((key) => words.get(key))].join('|').replaceAll('{{count}}', '#'),
    );
    assert.deepEqual(unpack(keys, languages), locales, 'A word is empty, or holds "|" or "#".');
    return `import en from '../../locales/en.json';
      import { lazy } from '../base/cache.js';
      export const allLocales = lazy(() => ({ en, ...(${unpack})(${JSON.stringify(keys)}, ${JSON.stringify(languages)}) }));`;
  },
};
