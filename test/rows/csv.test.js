import { expect } from 'chai';
import fc from 'fast-check';
import { html } from 'lit';
import { csvParseRows } from 'd3-dsv';
import { column, part, reply, tableWith } from '../support/elements.js';
import { trickyText } from '../support/hostile.js';
import { eventually, mount, pause, testViewer } from '../support/page.js';

const csvOf = async (rows, options, properties) => (await tableWith({ rows, ...properties })).toCSV(options);

describe('toCSV', () => {
  it('writes raw or formatted values in the current sort and search', async () => {
    const rows = [
      { on: '2024-03-01', sold: 48213, ok: true, tags: ['a', 'b'] },
      { on: new Date(0), sold: 5n, ok: true },
      { ok: false },
    ];
    const properties = { sort: 'sold', search: 'yes' };
    expect(await csvOf(rows, {}, properties)).to.equal(
      'On,Sold,Ok,Tags\r\n1970-01-01T00:00:00.000Z,5,true,\r\n2024-03-01,48213,true,"a, b"\r\n',
    );
    expect(await csvOf(rows.slice(0, 1), { formatted: true, delimiter: ';', bom: true })).to.equal(
      '\ufeffOn;Sold;Ok;Tags\r\n"Mar 1, 2024";"48,213";Yes;a and b\r\n',
    );
  });

  it('disarms formulas, and leaves negative numbers alone', async () => {
    const values = ['=1+1', '+1', '-1+1', '@a', '\t=1', ' =1', -5, '-5.50', null];
    const lines = (await csvOf(values.map((value) => ({ '=h': value })))).split('\r\n');
    expect(lines).to.deep.equal([
      "'=h",
      "'=1+1",
      "'+1",
      "'-1+1",
      "'@a",
      `"'\t=1"`,
      "' =1",
      '-5',
      '-5.50',
      '""',
      '',
    ]);
    expect(await csvOf([-5], { formatted: true }, { fields: [{ name: 'value', as: 'currency' }] })).to.equal(
      'Value\r\n-$5.00\r\n',
    );
  });

  it('keeps secrets out', async () => {
    const rows = [{ login: 'a', password_hash: 'x1', deep: { token: 'x1' }, card: 'x1234' }];
    const csv = await csvOf(rows, {}, { options: { overrides: { card: 'masked' } } });
    expect(csv).to.equal('Login,Password hash,Deep,Card\r\na,••••••••,Token: ••••••••,••••••••\r\n');
  });

  it('reads back as the same text in another parser', async () => {
    const cell = fc
      .oneof(trickyText, fc.string({ unit: fc.constantFrom('"', ',', '\n', '\r\n', ';', 'a') }))
      .map((text) => `a${text}`);
    const property = fc.asyncProperty(fc.array(fc.tuple(cell, cell), { minLength: 1 }), async (rows) => {
      expect(csvParseRows(await csvOf(rows)).slice(1)).to.deep.equal(rows);
    });
    await fc.assert(property, { seed: 3, numRuns: 30 });
  });

  it('waits for src, and fails when that does', async () => {
    const csvFrom = (src) =>
      mount(html`<x-table-for src=${src}></x-table-for>`)
        .firstElementChild.toCSV()
        .catch(({ code }) => code);
    expect(await csvFrom(reply('[{"a":1}]', { delay: 50 }))).to.equal('A\r\n1\r\n');
    expect(await csvFrom(reply('[', { delay: 50 }))).to.equal('load-failed');
  });

  it('can be cancelled, by a signal or by the button', async () => {
    const table = await tableWith({ rows: Array.from({ length: 300_000 }, (_, id) => ({ id })) });
    expect(await table.toCSV({ signal: AbortSignal.abort() }).catch(({ name }) => name)).to.equal(
      'AbortError',
    );
    const outcome = table.toCSV({ formatted: true }).catch(({ name }) => name);
    await eventually(() => part(table, 'button').click());
    expect([await outcome, column(table, 'id')[0]]).to.deep.equal(['AbortError', '0']);
  });

  it('downloads a file from the button', async () => {
    const table = await tableWith({
      rows: [{ é: 48213 }],
      exportable: true,
      exportValues: 'formatted',
      caption: 'Sales',
    });
    const link = await new Promise((resolve) => {
      HTMLAnchorElement.prototype.click = function () {
        resolve(this);
      };
      part(table, 'button').click();
    }).finally(() => delete HTMLAnchorElement.prototype.click);
    const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(
      await (await fetch(link.href)).arrayBuffer(),
    );
    expect([link.download, text]).to.deep.equal(['Sales.csv', '\ufeffÉ\r\n"48,213"\r\n']);
  });

  it('keeps out what a rule masks, and writes every item of a list', async () => {
    const viewer = testViewer({ limits: { items: 1 } });
    viewer.addRule('masked', (_, { field }) => field === 'salary');
    expect(await csvOf([{ salary: 5000, ids: [1000, 2000] }], {}, { viewer })).to.equal(
      'Salary,IDs\r\n••••••••,"1000, 2000"\r\n',
    );
  });

  it('fails, and does not hang, outside the page', async () => {
    const loading = mount(
      html`<x-table-for src=${reply('[1]', { delay: 500 })}></x-table-for>`,
    ).firstElementChild;
    const outcomes = [loading, document.createElement('x-table-for')].map((table) =>
      table.toCSV().catch(({ code }) => code),
    );
    await pause(20);
    loading.remove();
    expect(await Promise.all(outcomes)).to.deep.equal(['load-failed', 'load-failed']);
  });
});
