import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { viewText } from 'lit-auto-view';
import { ROOT } from './support/project.js';

const flatten = (strings, prefix = '') =>
  Object.entries(strings).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
const read = (locale) =>
  new Map(flatten(JSON.parse(readFileSync(join(ROOT, `locales/${locale}.json`), 'utf8'))));
const locales = readdirSync(join(ROOT, 'locales')).map((file) => file.replace('.json', ''));
const english = read('en');

test('there are at least 20 locales', () => {
  assert.ok(locales.length >= 20);
  assert.deepEqual(
    'ar de he hi ja ko nl pl ru tr zh'.split(' ').filter((locale) => !locales.includes(locale)),
    [],
  );
});

for (const locale of locales.filter((name) => name !== 'en')) {
  test(`${locale} has every key, plural form and placeholder, and is built in`, () => {
    const strings = read(locale);
    const rules = new Intl.PluralRules(locale);
    const forms = (key) =>
      rules.resolvedOptions().pluralCategories.map((form) => key.replace(/other$/, form));
    // `blank` is left out on purpose, so that an app sets it once for all languages.
    const expected = [...english.keys()]
      .filter((key) => !/^blank$|_one$/.test(key))
      .flatMap((key) => (key.endsWith('_other') ? forms(key) : key));
    assert.deepEqual([...strings.keys()].sort(), expected.sort());
    assert.ok([...strings.values()].every(Boolean));
    assert.match(strings.get('moreRows'), /\{\{element\}\}/);
    // A form may spell its number out only if it stands for a single one.
    const counts = Array.from({ length: 200 }, (_, count) => rules.select(count));
    for (const [key, text] of strings) {
      const form = key.split('_')[1];
      if (form && counts.filter((each) => each === form).length !== 1)
        assert.match(text, /\{\{count\}\}/, key);
    }
    assert.equal(viewText(new Promise(() => {}), { locale }), strings.get('pending'));
  });
}
