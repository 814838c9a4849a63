import { expect } from 'chai';
import fc from 'fast-check';
import { render } from 'lit';
import { definePresenter } from 'lit-auto-view/presenters';
import { settled, tableWith } from '../support/elements.js';
import { openAll } from '../support/opening.js';
import { overviewWith, rowsIn } from '../support/overview.js';
import { mount, testViewer } from '../support/page.js';

// Keys that lead to every shape, label, pair and payload, among ones that mean nothing.
const KEYS =
  `data items results properties attributes hits edges node meta total page next id name title key value
  first_name last_name columns rows error u1 u2 u3 AUD BGN CAD DKK 2024 a b c a.b __proto__ constructor`.split(
    /\s+/,
  );
const [LEAF, SECRET, UNDECLARED] = ['leaf', 'secret', 'undeclared'].map(Symbol);

const { json } = fc.letrec((tie) => {
  const key = fc.constantFrom(...KEYS);
  const object = (value) => fc.array(fc.tuple(key, value), { maxLength: 7 }).map(Object.fromEntries);
  const leaf = fc.constant(LEAF);
  return {
    json: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      fc.constantFrom(LEAF, LEAF, LEAF, null, true, 3),
      object(tie('json')),
      object(leaf),
      object(object(leaf)),
      object(fc.array(leaf, { minLength: 3, maxLength: 4 })),
      fc.array(tie('json'), { maxLength: 4 }),
      fc.array(object(tie('json')), { maxLength: 4 }),
      fc.constantFrom({ name: LEAF, password: SECRET }, [{ name: 'DB_PASSWORD', value: SECRET }], {
        __typename: 'User',
        name: LEAF,
        city: LEAF,
        pay: UNDECLARED,
      }),
    ),
  };
});

/** Gives each leaf a text of its own, and lists those that must show. */
function filled(template) {
  const leaves = [];
  const fill = (value) => {
    if (value === LEAF) return leaves[leaves.push(`leaf${leaves.length}z`) - 1];
    if (typeof value === 'symbol') return 'hidden9';
    if (!value || typeof value !== 'object') return value;
    return Array.isArray(value)
      ? value.map(fill)
      : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fill(item)]));
  };
  return [fill(template), leaves];
}

const presenters = [definePresenter({ for: 'User', global: false, fields: { name: true, city: true } })];
/** A leaf may be a heading, which starts with a capital. */
const missing = (leaves, text) => leaves.filter((leaf) => !text.toLowerCase().includes(leaf));

describe('for any JSON, once everything is open', () => {
  for (const [name, overview] of ['tableFor', 'definitionListFor'].flatMap((each) => [
    [each, false],
    [each, true],
  ])) {
    it(`${name}${overview ? ' with overview' : ''} shows each leaf, and nothing masked or undeclared`, () => {
      const [viewer, page] = [testViewer({ presenters, limits: { depth: 3, items: 3 } }), mount('')];
      const property = fc.property(json, (template) => {
        const [data, leaves] = filled(template);
        render('', page);
        render(viewer[name](data, { overview }), page);
        expect(missing(leaves, openAll(page).textContent)).to.deep.equal([]);
        expect(page.innerHTML.toLowerCase()).to.not.include('hidden9');
      });
      fc.assert(property, { seed: 10, numRuns: 400, includeErrorInReport: true });
    });
  }

  it('an overview has each leaf in the panel of its row, and nothing that is excepted', async () => {
    const table = await overviewWith({ viewer: testViewer({ presenters }), except: 'cut, meta.cut' });
    const property = fc.asyncProperty(fc.array(json, { minLength: 1, maxLength: 3 }), async (templates) => {
      const [rows, leaves] = filled(
        templates.map((it, id) => ({ id, it, data: it, cut: SECRET, meta: { cut: SECRET, name: LEAF } })),
      );
      await settled(Object.assign(table, { rows, search: '' }));
      let markup = '';
      for (const button of table.shadowRoot.querySelectorAll('[part=open]')) {
        button.click();
        await settled(table);
        markup += openAll(table.shadowRoot).innerHTML + table.shadowRoot.textContent;
      }
      expect(missing(leaves, markup)).to.deep.equal([]);
      expect(markup.toLowerCase()).to.not.include('hidden9');
      for (const search of [leaves.at(-1), 'hidden9']) {
        await settled(Object.assign(table, { search }));
        expect(rowsIn(table), search).to.have.length(search === 'hidden9' ? 0 : 1);
      }
    });
    await fc.assert(property, { seed: 10, numRuns: 40, includeErrorInReport: true });
  });

  it('the element shows, finds and exports the same', async () => {
    const table = await tableWith({ viewer: testViewer({ presenters }) });
    const property = fc.asyncProperty(fc.array(json, { maxLength: 3 }), async (templates) => {
      const [rows, leaves] = filled(templates.map((it, id) => ({ id, it })));
      await settled(Object.assign(table, { rows, search: '' }));
      const [page, csv] = [openAll(table.shadowRoot), await table.toCSV({ nested: 'columns' })];
      expect([missing(leaves, page.textContent), missing(leaves, csv)]).to.deep.equal([[], []]);
      expect(page.innerHTML + csv).to.not.include('hidden9');
      for (const search of [...leaves.slice(-2), 'hidden9']) {
        await settled(Object.assign(table, { search }));
        expect(page.querySelectorAll('[part=row]'), search).to.have.length(search === 'hidden9' ? 0 : 1);
      }
    });
    await fc.assert(property, { seed: 10, numRuns: 80, includeErrorInReport: true });
  });
});
