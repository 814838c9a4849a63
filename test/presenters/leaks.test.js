import { expect } from 'chai';
import fc from 'fast-check';
import { html, render } from 'lit';
import { definePresenter, present, serialize } from 'lit-auto-view/presenters';
import { drawn, settled, tableWith } from '../support/elements.js';
import { cells, mount, pause, testViewer } from '../support/page.js';

// Names that guessing, links, files and dates look for on an object.
const NAMES = [
  'name',
  'title',
  'url',
  'email',
  'filename',
  'value',
  'note',
  'edges',
  'toString',
  'toDate',
  'toJSON',
];
const FORMATTERS = [
  'auto',
  'guess',
  'table',
  'definitionList',
  'json',
  'sentence',
  'list',
  'text',
  'self',
  'link',
  'email',
  'image',
  'fileLink',
  'identifier',
  'number',
  'date',
];
const LEAK = /leak|1977/i;

const plan = fc.record({
  fates: fc.dictionary(fc.constantFrom(...NAMES), fc.constantFrom('shown', 'undeclared', 'if', 'unless'), {
    noNullPrototype: true,
  }),
  others: fc.boolean(),
});

function build({ fates, others }) {
  class Model {}
  const fields = { id: true, child: true, children: true };
  // With `others`, a member is kept out by withdrawing it.
  if (others) fields.leakedHeading = false;
  const make = (id) => {
    const model = Object.assign(new Model(), { id, leakedHeading: 1 });
    for (const [name, fate] of Object.entries(fates)) {
      const text = fate === 'shown' ? `/shown@${id}` : `/leak@${9 - id}`;
      model[name] = !name.startsWith('to')
        ? text
        : () => (name === 'toDate' && fate !== 'shown' ? new Date('1977-06-01') : text);
      if (fate === 'undeclared' && others) fields[name] = false;
      if (fate !== 'undeclared')
        fields[name] = { shown: true, if: { if: 'admin' }, unless: { unless: (_, { admin }) => !admin } }[
          fate
        ];
    }
    return model;
  };
  const models = [1, 2].map((id) =>
    Object.assign(make(id), { child: make(3), children: new Set([make(4), { inner: make(5) }]) }),
  );
  const presenters = [
    definePresenter({ for: Model, fields, others, global: false, cacheKey: ({ id }) => id }),
  ];
  return {
    models,
    guest: testViewer({ presenters }),
    admin: testViewer({ presenters, context: { admin: true } }),
  };
}

/** The markup under `root`, shadow roots included, once three levels of it have been opened. */
async function opened(root) {
  const within = (node) =>
    [...node.querySelectorAll('*')]
      .flatMap((each) => (each.shadowRoot ? within(each.shadowRoot) : []))
      .concat(node);
  for (let level = 0; level < 3; level++) {
    for (const node of within(root))
      for (const summary of node.querySelectorAll('details:not([open]) > summary')) summary.click();
    await pause(10);
  }
  return within(root)
    .map((node) => node.innerHTML)
    .join();
}

/** More ways to read the models. Each gives all the text that a reader gets from it. A new feature adds a line here. */
const SURFACES = {
  viewField: ([model], { viewField }) =>
    [...NAMES, 'child', 'children']
      .flatMap((name) => [name, `child.${name}`])
      .map((name) => viewField(model, name))
      .join(),
  'what a cell opens to': (models, { tableFor }) =>
    opened(
      mount(
        tableFor(
          models.map((model) => ({ model })),
          { guesses: { payload: false } },
        ),
      ),
    ),
  'a value that a dotted path leads into': (models, { tableFor }) =>
    opened(
      mount(
        tableFor(models, { except: ['child.id'], overrides: { 'child.note': 'text', 'child.name': 'text' } }),
      ),
    ),
  async 'a search of what can be opened'(models, viewer) {
    const table = await tableWith({
      rows: models.map((model) => ({ model })),
      viewer,
      options: { guesses: { payload: false } },
      search: 'leak',
    });
    return cells(table.shadowRoot).length ? 'found the leak' : '';
  },
  'the nested export': async (rows, viewer) =>
    (await tableWith({ rows, viewer })).toCSV({ nested: 'columns' }),
  async 'filters and summaries'(rows, viewer) {
    const table = await tableWith({ rows, viewer, filterable: true, summaries: true });
    let markup = table.shadowRoot.innerHTML;
    for (const button of table.shadowRoot.querySelectorAll('[part~=filter]')) {
      button.click();
      await pause();
      markup += (await settled(table)).shadowRoot.innerHTML;
    }
    const probed = [];
    for (const field of NAMES) {
      await settled(Object.assign(table, { filters: [{ field, values: ['/leak@8'] }] }));
      probed.push(cells(table.shadowRoot).length);
    }
    // One row of the two would tell which of them has that value.
    return probed.includes(1) ? 'filtered by the leak' : markup;
  },
  'an overview from the functions': (models, { tableFor, definitionListFor, explain }) =>
    opened(
      mount([
        tableFor(models, { overview: true }),
        tableFor(
          models.map((data, id) => ({ id, data, status: data })),
          { overview: true, guesses: { payload: false } },
        ),
        definitionListFor(models[0], { overview: true }),
        JSON.stringify(explain(models, { overview: true })),
      ]),
    ),
  async 'an overview and its panel'(rows, viewer) {
    const table = await tableWith({ rows, viewer, overview: true, search: '@' });
    table.shadowRoot.querySelector('[part=open]')?.click();
    const markup = await opened((await settled(table)).shadowRoot);
    table.remove();
    return markup;
  },
  'the explorer': async ([model], viewer) =>
    opened((await drawn(html`<x-explorer .value=${model} .viewer=${viewer}></x-explorer>`)).shadowRoot),
};

describe('a field that is undeclared, or whose condition fails', () => {
  it('is in no view and no JSON', () => {
    const page = mount('');
    const property = fc.property(plan, (chosen) => {
      const { models, guest, admin } = build(chosen);
      const asked = {
        as: 'table',
        fields: ['id', 'leakedHeading', ...NAMES, ...NAMES.map((name) => `child.${name}`)],
      };
      for (const value of [
        models,
        models[0],
        present(models, { viewer: guest }),
        { wrapped: new Map([['a', models[0]]]) },
      ]) {
        for (const as of value.wrapped ? FORMATTERS : [...FORMATTERS, asked]) {
          admin.viewText(models, as);
          render(guest.view(value, as), page);
          expect(page.innerHTML + guest.viewText(value, as)).to.not.match(LEAK);
        }
        for (const formatted of [false, true])
          expect(JSON.stringify(serialize(value, { viewer: guest, formatted }))).to.not.match(LEAK);
      }
      const shown = present(models[0], { viewer: guest });
      expect(
        JSON.stringify([
          shown,
          { ...shown }.children,
          Object.keys(shown),
          present(models, { viewer: guest }),
        ]) + shown,
      ).to.not.match(LEAK);
    });
    fc.assert(property, { seed: 11, numRuns: 25, includeErrorInReport: true });
  });

  it('is in no search, sort, CSV or template', async () => {
    const property = fc.asyncProperty(plan, async ({ fates, others }) => {
      const { models, guest } = build({ fates, others });
      const hidden = Object.keys(fates).filter((name) => fates[name] !== 'shown');
      const table = await drawn(
        html`<x-table-for .rows=${models} .viewer=${guest} .sort=${hidden.map((field) => ({ field }))}></x-table-for>`,
      );
      const csv = await table.toCSV();
      expect(csv).to.not.match(LEAK);
      // The hidden values would sort the rows the other way round.
      expect(csv.split('\r\n').map((line) => line[0])).to.deep.equal(['I', '1', '2', undefined]);
      table.search = 'leak';
      expect(cells((await settled(table)).shadowRoot)).to.deep.equal([]);
      table.search = '';
      table.innerHTML = `<x-field name="id"><template>${NAMES.map((name) => `<a href="{{${name}}}">{{child.${name}}}</a>`).join('')}</template></x-field>`;
      await pause();
      expect((await settled(table)).shadowRoot.innerHTML)
        .to.include('<a')
        .and.not.match(LEAK);
    });
    await fc.assert(property, { seed: 12, numRuns: 25, includeErrorInReport: true });
  });

  for (const [name, read] of Object.entries(SURFACES)) {
    it(`is not in ${name}`, async () => {
      const property = fc.asyncProperty(plan, async (chosen) => {
        const { models, guest } = build(chosen);
        expect(await read(models, guest)).to.not.match(LEAK);
      });
      await fc.assert(property, { seed: 13, numRuns: 6, includeErrorInReport: true });
      // The same reading does find a value that may be shown.
      const { models, admin } = build({ fates: { name: 'shown', note: 'if' } });
      expect(await read(models, admin)).to.match(LEAK);
    });
  }

  it('shows to a reader for whom the condition holds', () => {
    const { models, admin } = build({ fates: { note: 'if' } });
    expect(admin.viewText(models, { as: 'table', fields: ['note'] })).to.equal('Note\n/leak@8\n/leak@7');
  });
});
