import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createInstance } from 'i18next';
import { createViewer } from '../../dist/index.js';

// Its ES module cannot find its own dependency in Node.
const ICU = createRequire(import.meta.url)('i18next-icu').default;

async function viewerWith(options, plugIn) {
  const i18next = plugIn ? createInstance().use(plugIn) : createInstance();
  await i18next.init({ lng: 'en', ...options });
  const viewer = createViewer({ i18next });
  viewer.defineFormatter('more', (count, { t }) => t('more', { count, name: 'Ada' }));
  return viewer;
}
const english = (view, more) => ({ resources: { en: { view, ...more } } });

test('a count is written once, whoever formats it', async () => {
  for (const more of ['{{count}} left', '{{count, number}} left']) {
    assert.equal((await viewerWith(english({ more }))).viewText(5000, 'more'), '5,000 left');
  }
  const icu = await viewerWith(
    english({ more: '{name}: {count, plural, one {# part} other {# parts}}' }),
    ICU,
  );
  assert.equal(icu.viewText(5000, 'more'), 'Ada: 5,000 parts');
  assert.equal(icu.viewText(1, 'more'), 'Ada: 1 part');
});

test('only the namespace view is read', async () => {
  const viewer = await viewerWith({
    fallbackNS: 'common',
    ...english({ retry: 'Again' }, { common: { blank: 'Empty', more: 'More' } }),
  });
  assert.equal(viewer.viewText(null), '');
  assert.equal(viewer.viewText(3, 'more'), 'and 3 more');
});

test('returnDetails changes nothing', async () => {
  const viewer = await viewerWith({ returnDetails: true, ...english({ booleans: { true: 'Yup' } }) });
  assert.equal(viewer.viewText(true), 'Yup');
});

test('strings under an older tag are found', async () => {
  for (const lng of ['tl', 'iw']) {
    const viewer = await viewerWith({ lng, resources: { [lng]: { view: { booleans: { true: 'Oo' } } } } });
    assert.equal(viewer.viewText(true), 'Oo');
  }
});

test('clones are collected with their viewers, and a live one follows the shared store', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const shared = createInstance();
  await shared.init({ lng: 'en', resources: {} });
  const serve = () => {
    const i18next = shared.cloneInstance({ initAsync: false });
    createViewer({ i18next }).viewText(true);
    return new WeakRef(i18next);
  };
  const clones = Array.from({ length: 100 }, serve);
  const kept = createViewer({ i18next: shared.cloneInstance({ initAsync: false }) });
  assert.equal(kept.viewText(true), 'Yes');
  await new Promise((resolve) => setTimeout(resolve, 20));
  collect();
  assert.ok(clones.filter((clone) => clone.deref()).length < 5);
  shared.addResource('en', 'view', 'booleans.true', 'Yup');
  assert.equal(kept.viewText(true), 'Yup');
});
