import { expect } from 'chai';
import { html } from 'lit';
import { column, drawn, settled, tableWith } from '../support/elements.js';
import { cells, mount, shows, testViewer } from '../support/page.js';

describe('a method', () => {
  it('is called only where the programmer lists it', async () => {
    const { tableFor, explain } = testViewer();
    let calls = 0;
    const rows = [
      {
        id: 7,
        twice() {
          return this.id * 2;
        },
        destroy: () => ++calls,
      },
    ];
    expect(cells(mount(tableFor(rows, (t) => t.view('twice'))))).to.eql([['14']]);
    mount(tableFor(rows, { fields: [{ name: 'destroy', to: '/7', text: 'Delete' }] }));
    mount(tableFor(rows, { fields: explain(rows) }));
    await tableWith({ rows, fields: 'id', sort: [{ field: 'destroy' }] });
    expect(calls).to.equal(0);
  });
});

describe('a dotted path in except or overrides', () => {
  const rows = [{ id: 1, box: { w: 2, code: 'hush', parts: { nodes: [{ cost: 5, code: 'hush' }] } } }];
  const options = {
    except: ['box.code', 'box.parts.code'],
    overrides: { 'box.parts.cost': 'currency' },
    guesses: { payload: false },
  };
  const { viewText, tableFor } = testViewer();

  it('holds on a line and in JSON', () => {
    expect(viewText(rows, { as: 'table', ...options })).to.equal('ID\tBox\n1\tW: 2, Parts: (Cost: $5.00)');
    const fields = [{ name: 'box', as: 'json', indent: 0 }];
    expect(viewText(rows, { as: 'table', ...options, fields })).to.equal('Box\n{"w":2,"parts":[{"cost":5}]}');
  });

  it('holds in search and the nested export', async () => {
    const table = await tableWith({ rows, options });
    expect(await table.toCSV({ nested: 'columns' }))
      .to.include('cost')
      .and.not.include('hush');
    table.search = '$5.00';
    expect(column(await settled(table), 'id')).to.eql(['1']);
    table.search = 'hush';
    expect(column(await settled(table), 'id')).to.eql([]);
  });

  it('holds in a label, and under a spread payload', () => {
    const by = { name: 'Ana', login: 'an4', age: 40 };
    const text = (more) => viewText([{ id: 1, n: 2, m: 3, by }], { as: 'table', fields: ['by'], ...more });
    expect(text({ except: ['by.name'] })).to.equal('By\nan4');
    expect(text({ overrides: { 'by.name': { block: (f) => `${f} ${f.record.id}` } } })).to.equal('By\nAna 1');
    const shells = [1, 2].map((id) => ({ id, data: { a: 1, b: 2, c: 3, d: 4, e: 5, size: { w: 2, h: 3 } } }));
    const page = mount(tableFor(shells, { except: ['data.a', 'data.size.h'] }));
    expect(cells(page)[0]).to.eql(['1', '2', '3', '4', '5', 'W: 2']);
  });
});

describe('onError', () => {
  it('hears of an option that no guessed formatter used', () => {
    const { viewText, errors } = testViewer();
    viewText([{ a: 1 }, { a: 'long text' }], { as: 'table', overrides: { a: { truncate: 4 } } });
    viewText([1.234], { precision: 1 });
    expect(errors).to.eql([]);
    viewText([{ a: 1 }, { a: 2 }], { as: 'table', overrides: { a: { currency: 'EUR' } } });
    viewText(5, { truncate: 4 });
    expect(errors.map(({ message }) => /"(\w+)"/.exec(message)[1])).to.eql(['currency', 'truncate']);
  });

  it("hears of a misspelt name in an element's fields", async () => {
    const viewer = testViewer();
    await tableWith({ viewer, rows: [{ by: { name: 'Ana' }, line1: 'x' }], fields: 'by.nmae, line2' });
    expect(viewer.errors.map(({ message }) => message)).to.eql([
      'The records have no field "by.nmae". Did you mean "by.name"?',
    ]);
  });
});

describe('a template in a field', () => {
  it('gives machines raw values, and a field with no name the record', async () => {
    const table = await drawn(html`<x-table-for .rows=${[{ n: 12345, price: 12345.5 }]}></x-table-for>`);
    table.innerHTML = `<x-field name="n"><template><a href="/p/{{.}}" title="{{.}}"></a><meter value="{{price}}"></meter></template></x-field>
      <x-field name="price" as="masked"><template><i data-n="{{.}}"></i></template></x-field>
      <x-field><template><b>{{.}}</b></template></x-field>`;
    await table.lastElementChild.updateComplete;
    const { shadowRoot } = await settled(table);
    const read = (tag, name) => shadowRoot.querySelector(`td ${tag}`).getAttribute(name);
    expect([read('a', 'href'), read('a', 'title'), read('meter', 'value'), read('i', 'data-n')]).to.eql([
      '/p/12345',
      '12,345',
      '12345.5',
      '••••••••',
    ]);
    expect(shadowRoot.querySelector('td b').textContent).to.equal('N: 12,345, Price: 12,345.5');
  });
});

describe('options that overlap', () => {
  shows(
    [
      [5, 'currency', '£5.00'],
      [5, { as: 'currency', currency: 'EUR' }, '€5.00'],
    ],
    { defaults: { currency: { unit: '£' } } },
  );
  const units = { ml: 1, l: 1000 };
  const report = { title: 'Q3 report', url: '/f/8f3a.pdf' };
  shows([
    [5, { as: 'currency', format: '%n %u', currencyDisplay: 'code' }, '5.00 USD'],
    [1.234, { as: 'precision', maximumFractionDigits: 1 }, '1.2'],
    [1709317800, { as: 'time', format: { hour12: false } }, '10:30'],
    ['10:30', { as: 'time', format: { timeStyle: 'long' } }, '10:30:00 AM'],
    [report, 'fileLink', 'Q3 report'],
    [512.167, 'size', '512 bytes'],
    [1.23e18, 'size', '1.23 EB'],
    [1500, { as: 'human', units }, '1.5 l'],
    [250, { as: 'human', units, format: '%n%u' }, '250ml'],
    [5551234, { as: 'phone', extension: ' ' }, '555-1234'],
  ]);

  it("takes an image's alt from its title", () => {
    expect(mount(testViewer().view(report, 'image')).querySelector('img').alt).to.equal('Q3 report');
  });
});
