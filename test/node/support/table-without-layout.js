import assert from 'node:assert/strict';
import { afterEach, test } from 'node:test';
import { settled, textsIn } from './test-dom.js';

const rowsOf = (length) =>
  Array.from({ length }, (_, id) => ({ id, name: `Part ${id}`, kind: id % 2 ? 'nut' : 'bolt' }));
const FEATURES = 'sortable searchable exportable selectable filterable summaries adjustable navigable';

/** What an app's own tests do with the elements, in the DOM that is installed. */
export async function testElements() {
  await import('../../../dist/elements/index.js');
  const errors = [];
  window.addEventListener('error', (event) => errors.push(event.error));
  document.addEventListener('view-error', (event) => errors.push(event.detail.error));
  afterEach(() => {
    document.body.replaceChildren();
    assert.deepEqual(errors.splice(0), []);
  });
  const mount = (tag, properties) =>
    settled(document.body.appendChild(Object.assign(document.createElement(tag), properties)));
  const everything = Object.fromEntries(FEATURES.split(' ').map((name) => [name, true]));
  const names = (table) => textsIn(table, 'td[data-field=name]');
  const press = (table, selector) => {
    table.shadowRoot.querySelector(selector).click();
    return settled(table);
  };

  test('draws all of 201 rows, and the start of many more', async () => {
    const table = await mount('x-table-for', { rows: rowsOf(201) });
    assert.equal(names(table).length, 201);
    assert.equal(await table.scrollToRow(150), true);
    table.rows = rowsOf(600);
    assert.equal(names(await settled(table)).length, 500);
  });

  test('sorts, searches, selects and exports with every feature on', async () => {
    const fields = ['id', { name: 'name', pinned: true, width: 90 }, 'kind'];
    const table = await mount('x-table-for', {
      ...everything,
      fields,
      styles: 'b{color:red}',
      rows: rowsOf(20),
    });
    await press(table, '[part~=sort]');
    await press(table, '[part~=sort]');
    assert.equal(names(table)[0], 'Part 19');
    await press(table, 'tbody input');
    assert.deepEqual(table.selection, [19]);
    await press(table, 'td[data-field=name]');
    const cell = table.shadowRoot.querySelector('td[data-field=name]');
    for (const key of ['ArrowDown', 'ArrowRight', 'PageDown', 'Home', 'Tab'])
      cell.dispatchEvent(new window.KeyboardEvent('keydown', { key, bubbles: true, composed: true }));
    table.search = 'Part 17';
    assert.deepEqual(names(await settled(table)), ['Part 17']);
    assert.match(await table.toCSV(), /Part 17/);
  });

  test('opens the panels of filters and columns', async () => {
    const table = await mount('x-table-for', { ...everything, rows: rowsOf(20) });
    await press(table, '[data-field=kind] [part~=filter]');
    await press(table, '[popover] input[type=checkbox]');
    assert.equal(names(table).length, 10);
    await press(table, '[part~=columns]');
    await press(table, '[popover] input[type=checkbox]');
    assert.equal(textsIn(table, 'td[data-field=id]').length, 0);
  });

  test('draws a definition list and the explorer', async () => {
    assert.deepEqual(textsIn(await mount('x-definition-list-for', { value: { qty: 5 } }), 'dd'), ['5']);
    await mount('x-explorer', { value: { name: 'Ada' } });
    assert.match(document.querySelector('x-explorer').shadowRoot.textContent, /Ada/);
  });
}
