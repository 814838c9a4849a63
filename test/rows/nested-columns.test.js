import { expect } from 'chai';
import { csvParseRows } from 'd3-dsv';
import { definePresenter } from 'lit-auto-view/presenters';
import { part, tableWith } from '../support/elements.js';
import { eventually, testViewer } from '../support/page.js';

const range = (length, make = (index) => index) => Array.from({ length }, (_, index) => make(index));
const exported = async (properties, options = { nested: 'columns' }) =>
  csvParseRows(await (await tableWith(properties)).toCSV(options));
const rows = [
  { id: 1, to: { name: 'Ada', at: { zip: '02134' }, token: 'hunter2x1' }, items: [{ name: 'Bolt', qty: 6 }] },
  { id: 2, to: 'collects', items: [] },
];

describe('an export with nested columns', () => {
  it('spreads objects, and writes lists as JSON', async () => {
    expect(await exported({ rows })).to.deep.equal([
      ['ID', 'To', 'To name', 'To at zip', 'To token', 'Items'],
      ['1', '', 'Ada', '02134', '••••••••', '[{"name":"Bolt","qty":6}]'],
      ['2', 'collects', '', '', '', ''],
    ]);
    expect((await exported({ rows }, {}))[1]).to.deep.equal(['1', 'Ada', 'Bolt']);
  });

  it('cuts no list, and writes an object with too many keys or a cycle as JSON', async () => {
    const wide = Object.fromEntries(range(1500, (at) => [`k${at}`, at]));
    const loop = { name: 'a' };
    loop.again = loop;
    const [, [, list, object, ...rest]] = await exported({
      rows: [{ id: 1, list: range(20_000), wide, loop }],
    });
    expect([JSON.parse(list), JSON.parse(object)]).to.deep.equal([range(20_000), wide]);
    expect(rest).to.deep.equal(['a', '{"name":"a","again":"↻ Circular reference"}']);
  });

  it('keeps to presenters, rules and formatters', async () => {
    const presenter = definePresenter({
      for: 'User',
      global: false,
      fields: { name: true, card: { as: 'masked' } },
    });
    const viewer = testViewer({ presenters: [presenter] });
    viewer.addRule(
      () => 'Card',
      (value) => value?.pan,
    );
    const [user, card] = [{ __typename: 'User', name: 'Ada', card: 'x1', pay: 'x1' }, { pan: 'x1' }];
    const row = { user, card, both: [user, card], own: { name: 'Bo', pay: 'x1' } };
    expect(
      (await exported({ rows: [row], viewer, options: { overrides: { own: 'guess' } } }))[1],
    ).to.deep.equal(['Ada', '••••••••', 'Card', '[{"name":"Ada","card":"••••••••"},"Card"]', 'Bo']);
  });

  it('is what the button writes, for the fields that open', async () => {
    const fields = ['to', { name: 'items', expand: true }];
    const table = await tableWith({ rows, fields, exportable: true });
    const { createObjectURL } = URL;
    let file;
    URL.createObjectURL = (blob) => ((file = blob), '#');
    try {
      const { click } = HTMLAnchorElement.prototype;
      HTMLAnchorElement.prototype.click = () => (HTMLAnchorElement.prototype.click = click);
      part(table, 'button').click();
      await eventually(() => expect(file).to.be.an.instanceOf(Blob));
    } finally {
      URL.createObjectURL = createObjectURL;
    }
    expect(csvParseRows(await file.text())[1]).to.deep.equal(['Ada', '[{"name":"Bolt","qty":6}]']);
  });
});

describe('an export beyond the limits', () => {
  it('has every column, and says how many rows it left out', async () => {
    const viewer = testViewer({ limits: { columns: 1, elementRows: 1 } });
    expect(await exported({ rows: range(3, (a) => ({ a, b: 'x' })), viewer }, {})).to.deep.equal([
      ['A', 'B'],
      ['0', 'x'],
      ['… and 2 more'],
    ]);
  });
});
