import { expect } from 'chai';
import { html } from 'lit';
import { column, drawn, part, tableWith } from '../support/elements.js';

const holding = (keys, value) => keys.reduceRight((inner, key) => ({ [key]: inner }), value);
const viewed = async (value, path) =>
  (await drawn(html`<x-view .value=${value} path=${path}></x-view>`)).shadowRoot.textContent;

describe('a path', () => {
  const PATHS = {
    'data."a.b".items': ['data', 'a.b', 'items'],
    '"two words".""': ['two words', ''],
    '"say \\"hi\\""': ['say "hi"'],
    'two words.items': ['two words', 'items'],
    'data..items': ['data', '', 'items'],
    '"data".items': ['"data"', 'items'],
    '"a.b"': ['"a', 'b"'],
  };
  for (const [path, keys] of Object.entries(PATHS)) {
    it(`${path} leads to one part in a table, a list, a view and further pages`, async () => {
      expect(await viewed(holding(keys, 'Ash'), path)).to.equal('Ash');
      const value = holding(keys, { name: 'Ash' });
      const list = await drawn(
        html`<x-definition-list-for .value=${value} path=${path}></x-definition-list-for>`,
      );
      expect(part(list, 'definition').textContent).to.equal('Ash');
      expect(column(await tableWith({ rows: holding(keys, [{ id: 1 }]), path }), 'id')).to.deep.equal(['1']);

      const request = async (url) =>
        url.endsWith('/b')
          ? Response.json(holding(keys, [{ id: 2 }]))
          : Response.json(holding(keys, [{ id: 1 }]), { headers: { link: '</b>; rel="next"' } });
      const paged = await tableWith({ src: '/a', paging: 'auto', request, path });
      expect(await paged.toCSV()).to.equal('ID\r\n1\r\n2\r\n');
    });
  }

  it('names a quoted key that is missing, and is blank after a null', async () => {
    expect(await viewed({ data: { 'a.c': 1 } }, 'data."a.b"')).to.contain('finds no "a.b"');
    expect(await viewed({ 'a.b': null }, '"a.b".name')).to.equal(await viewed({ a: null }, 'a'));
  });
});
