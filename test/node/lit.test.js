import assert from 'node:assert/strict';
import { test } from 'node:test';
import { installJsdom, settled } from './support/test-dom.js';

await installJsdom();
const { html, noChange, render } = await import('lit');
const { join } = await import('lit/directives/join.js');
const { map } = await import('lit/directives/map.js');
const { view, viewText } = await import('../../dist/index.js');
await import('../../dist/elements/index.js');

function drawn(content, holder = document.createElement('div')) {
  render(content, holder);
  return holder;
}

test('a block can return whatever Lit draws', () => {
  const source = ((strings) => strings)`<b>No. <?></b>`;
  const compiled = { _$litType$: { h: source, parts: [{ type: 2, index: 1 }] }, values: [7] };
  for (const [block, expected] of [
    [
      () =>
        join(
          map([1, 2], (item) => html`<b>${item}</b>`),
          '|',
        ),
      '1|2',
    ],
    [() => map(['a', 'b'], (item) => item), 'ab'],
    [() => noChange, ''],
    [() => compiled, 'No. 7'],
  ])
    assert.deepEqual([drawn(view(1, block)).textContent, viewText(1, block)], [expected, expected]);
});

test('entities are decoded in text', () => {
  assert.equal(viewText(html`a &mdash; caf&eacute; &frac12;`), 'a — café ½');
});

test('a native promise shows its result under zone.js', async () => {
  await import('zone.js/node');
  const native = (async () => 'Ready')();
  assert.equal(native instanceof Promise, false);
  const holder = drawn(view(native));
  const element = document.body.appendChild(
    Object.assign(document.createElement('x-view'), { value: native }),
  );
  assert.match((await settled(element)).shadowRoot.textContent, /Ready/);
  assert.equal(holder.textContent, 'Ready');
});
