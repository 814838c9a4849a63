import assert from 'node:assert/strict';
import { test } from 'node:test';
import { installJsdom, settled, textsIn } from './support/test-dom.js';

await installJsdom();
const { h, ref, render } = await import('vue');
const { createViewer } = await import('../../dist/index.js');
await import('../../dist/elements/index.js');

/** Draws an element with each set of props in turn. */
async function drawn(tag, steps, children) {
  const holder = document.body.appendChild(document.createElement('div'));
  for (const props of steps) {
    render(h(tag, props, children?.(props)), holder);
    await settled(holder.firstChild);
  }
  return holder.firstChild;
}
const shown = ({ shadowRoot }) =>
  [...shadowRoot.childNodes]
    .filter((node) => node.nodeType !== 8 && node.localName !== 'style')
    .map((node) => node.textContent)
    .join('');
const rows = [
  { id: 2, name: 'Nut', at: '2024-03-01T18:30:00Z', note: null },
  { id: 1, name: 'Bolt' },
];

test('a number that becomes null is blank, and a zero stays', async () => {
  const price = (...values) =>
    drawn(
      'x-view',
      values.map((value) => ({ value, as: 'currency' })),
    );
  assert.equal(shown(await price(19.99, null)), '');
  assert.equal(shown(await price(19.99, undefined)), '');
  assert.equal(shown(await price(19.99, 0)), '$0.00');
  assert.equal(shown(await price(19.99, null, 0)), '$0.00');
});

test('a boolean is cleared by NaN, since Vue writes null as false', async () => {
  assert.equal(shown(await drawn('x-view', [{ value: true }, { value: NaN }])), '');
});

const COMMON = {
  path: 'name',
  options: '{"blank":"-"}',
  locale: 'de',
  timeZone: 'Asia/Tokyo',
  'time-zone': 'Asia/Tokyo',
  blank: '-',
  context: 1,
  viewer: createViewer(),
};
const FIELDS = { ...COMMON, fields: 'name', except: 'id', link: 'name' };
for (const [tag, data, properties] of [
  ['x-view', { value: rows[0] }, { ...COMMON, as: 'json' }],
  ['x-explorer', { value: rows[0] }, COMMON],
  ['x-definition-list-for', { value: rows[0] }, { ...FIELDS, skipBlank: true, 'skip-blank': true }],
  [
    'x-table-for',
    { rows, selectable: true },
    {
      selection: [1],
      sort: [{ field: 'id' }],
      filters: [{ field: 'id', min: 2 }],
      state: { version: 1, search: 'Nut' },
    },
  ],
  [
    'x-table-for',
    { rows },
    {
      ...FIELDS,
      caption: 'Parts',
      empty: 'None',
      rowKey: 'name',
      'row-key': 'name',
      sort: 'id',
      search: 'Nut',
      exportValues: 'formatted',
      windowing: 'off',
      selectable: 'single',
      filters: '[{"field":"id","min":2}]',
      state: '{"version":1,"search":"Nut"}',
      styles: 'b{}',
      rowPart: () => 'x',
      sortable: true,
      searchable: true,
      exportable: true,
      filterable: true,
      summaries: true,
      adjustable: true,
      navigable: true,
    },
  ],
])
  test(`clearing a property of ${tag} brings back its default`, async () => {
    const expected = shown(await drawn(tag, [data]));
    const wrong = {};
    for (const [name, value] of Object.entries(properties)) {
      const text = shown(
        await drawn(tag, [
          { ...data, [name]: value },
          { ...data, [name]: null },
        ]),
      );
      if (text !== expected) wrong[name] = text;
    }
    assert.deepEqual(wrong, {});
  });

test('clearing the properties of a field brings back their defaults', async () => {
  const given = {
    as: 'currency',
    label: 'Cost',
    footer: 'sum',
    blank: '-',
    options: '{}',
    width: 80,
    pinned: true,
    hidden: true,
    wrap: true,
  };
  const cleared = Object.fromEntries(Object.keys(given).map((name) => [name, null]));
  const steps = [given, cleared];
  const table = await drawn('x-table-for', [{ rows }, { rows }], () => [
    h('x-field', { name: 'id', ...steps.shift() }),
  ]);
  assert.deepEqual(textsIn(table, 'th, td'), ['ID', '2', '1']);
});

test('skip-blank can be false', async () => {
  const terms = async (on) =>
    textsIn(await drawn('x-definition-list-for', [{ value: { a: 1, b: null }, 'skip-blank': on }]), 'dt');
  assert.deepEqual([await terms(false), await terms(true)], [['A', 'B'], ['A']]);
});

test('a viewer and rows can be in a ref', async () => {
  const viewer = ref(createViewer({ locale: 'de' })).value;
  const table = await drawn('x-table-for', [{ viewer, rows: ref([{ size: 1.5 }]).value }]);
  assert.deepEqual(textsIn(table, 'td'), ['1,5']);
});

test('a template that a framework fills shapes the cells, and can change', async () => {
  const marks = ['?', '!'];
  const table = await drawn('x-table-for', [{ rows }, { rows }], () => [
    h('x-field', { name: 'name' }, [h('template', [h('b', `{{name}}${marks.shift()}`)])]),
  ]);
  assert.deepEqual(textsIn(table, 'td b'), ['Nut!', 'Bolt!']);
});
