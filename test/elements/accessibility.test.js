import { expect } from 'chai';
import { html } from 'lit';
import '/node_modules/axe-core/axe.min.js';
import { part, reply, settled } from '../support/elements.js';
import { mount, pause, testViewer } from '../support/page.js';

const row = (id) => ({
  id,
  site: 'https://example.com/',
  tags: ['a'],
  box: { text: 'long '.repeat(30) },
  token: 'x',
  get bad() {
    throw new Error('no');
  },
});
const rows = (length) => Array.from({ length }, (_, id) => row(id));
const never = new Promise(() => {});
const viewer = testViewer({ limits: { columns: 6 } });

const STATES = {
  values: html`<x-view value="2024-03-01"></x-view><x-view value="Delete" options='{"to":"/a","method":"delete"}'></x-view><x-view .value=${{ a: [1] }} as="json"></x-view>`,
  'a definition list': html`<x-definition-list-for .value=${Object.assign(row(1), { more: 1 })} .viewer=${viewer}></x-definition-list-for>`,
  loading: html`<x-table-for .rows=${never}></x-table-for><x-table-for .source=${() => never} searchable></x-table-for>`,
  errors: html`<x-view src=${reply('[')}></x-view><x-view value="1" as="curency"></x-view><x-table-for .source=${() => Promise.reject(new Error('no'))}></x-table-for>`,
  'no rows': html`<x-table-for .rows=${[]}></x-table-for><x-table-for .rows=${[]} fields="a, b" sortable></x-table-for>`,
  'a short table': html`<x-table-for .rows=${rows(3)} .viewer=${viewer} caption="Rows" sort="-id, site" sortable searchable exportable></x-table-for>`,
  'a windowed table': html`<x-table-for .rows=${rows(500)} .viewer=${viewer} options='{"overrides":{"id":{"footer":"sum"}}}' sortable></x-table-for>`,
};

async function violationsIn(page) {
  const { violations } = await window.axe.run(page);
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

describe('the elements', () => {
  for (const scheme of ['light', 'dark']) {
    describe(`in ${scheme}`, () => {
      before(() =>
        Object.assign(document.documentElement.style, { colorScheme: scheme, background: 'Canvas' }),
      );

      for (const [state, template] of Object.entries(STATES)) {
        it(`have no axe violation with ${state}`, async () => {
          const page = mount(template);
          await pause(300);
          expect([...page.children].every(({ shadowRoot }) => shadowRoot.textContent.trim())).to.equal(true);
          expect(await violationsIn(page)).to.deep.equal([]);
        });
      }

      it('have no axe violation with an opened cell', async () => {
        const page = mount(STATES['a windowed table']);
        const table = await settled(page.firstElementChild);
        table.shadowRoot.querySelector('summary').click();
        expect(part(await settled(table), 'dialog').open).to.equal(true);
        expect(await violationsIn(page)).to.deep.equal([]);
      });
    });
  }
});
