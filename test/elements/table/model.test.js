import { expect } from 'chai';
import fc from 'fast-check';
import { column, part, settled, tableWith } from '../../support/elements.js';
import { eventually, pause, testViewer } from '../../support/page.js';
import { answer, PAGE_SIZE, TableModel } from '../../support/table-model.js';

const SEED = 22;
/** For each way to give a table its rows: how many records it starts with, and how many sequences are run. */
const WAYS = [
  ['rows', 6, 15],
  ['rows', 1200, 3],
  ['paging', 8, 15],
  ['source', 8, 15],
];

const namesIn = (texts) => texts.flatMap((text) => /n\d{4}/.exec(text) ?? []);
const names = (records) => records.map(({ name }) => name);
const boxes = (table) => [...table.shadowRoot.querySelectorAll('tbody .gutter input')];
const button = (table, text) =>
  [...table.shadowRoot.querySelectorAll('button')].find((one) => one.textContent === text);

/** A table over the model's records. The next request fails if `server.failure` is set. */
async function tableOver(model) {
  const server = { failure: undefined, requests: 0 };
  const request = async (url) => {
    const { failure } = server;
    const offset = Number(new URL(url, location).searchParams.get('offset'));
    const { length: total } = model.records;
    const next = offset + PAGE_SIZE < total ? `/list?offset=${offset + PAGE_SIZE}` : null;
    Object.assign(server, { failure: undefined, requests: server.requests + 1 });
    if (failure) return Response.json({ success: false, message: 'Down', data: null }, { status: failure });
    return Response.json({ data: model.records.slice(offset, offset + PAGE_SIZE), total, next });
  };
  const source = async ({ offset, ...query }) => {
    const { failure } = server;
    const matches = answer(model.records, query);
    Object.assign(server, { failure: undefined, requests: server.requests + 1 });
    if (failure) throw new Error('Down');
    return { rows: structuredClone(matches.slice(offset, offset + PAGE_SIZE)), total: matches.length };
  };
  const data = {
    rows: { rows: structuredClone(model.records) },
    paging: { src: '/list', paging: 'auto', request },
    source: { source },
  }[model.way];
  const table = await tableWith({ ...data, selectable: true, searchable: true, viewer: testViewer() });
  // A taller table never scrolls, which would load another page.
  if (model.way !== 'rows') table.style.height = '2000px';
  return { table, server };
}

/** The table agrees with the model on the rows that show, their ticks, the count, the selected records and the export. */
async function agree(model, { table }) {
  const { shown, ticks, loaded } = model;
  await eventually(async () => {
    await settled(table);
    const drawn = namesIn(column(table, 'name'));
    expect(drawn).to.eql(names(shown.length > 200 ? shown.slice(0, drawn.length || 1) : shown));
    expect(boxes(table).map(({ checked }) => checked)).to.eql(drawn.map((name) => ticks.includes(name)));
    expect(part(table, 'status').textContent.replace(/[\u2066-\u2069]/g, '')).to.equal(model.count);
    // A server that is asked only for matches does not tell whether the others are still there.
    const isKnown = ({ name }) => model.way !== 'source' || !model.isNarrowed || names(shown).includes(name);
    const selected = ticks.flatMap((name) => loaded.filter((record) => record.name === name));
    expect(table.selectedRows.filter(isKnown)).to.eql(selected.filter(isKnown));
    expect(ticks).to.include.members(names(table.selectedRows));
    expect(table.selection).to.have.length(ticks.length);
  }, 3000);
  // An export would load the other pages, so it has a command of its own while there are any.
  if (!model.hasNextPage) await exportAgrees(model, table);
}

async function exportAgrees(model, table) {
  const lines = (await table.toCSV()).split('\r\n').filter((line) => /n\d{4}/.test(line));
  expect(lines).to.eql(model.shown.map((record) => Object.values(record).join()));
}

/** Commands with this name, whose argument comes from `arbitrary`. */
function command(name, arbitrary, run, check = () => true) {
  return arbitrary.map((argument) => ({
    check,
    toString: () => `${name}(${JSON.stringify(argument)})`,
    async run(model, real) {
      await run(model, real, argument);
      await agree(model, real);
    },
  }));
}

/** Ways to change the records. */
const CHANGES = {
  add: (model, at) => model.records.splice(at % (model.records.length + 1), 0, model.newRecord()),
  edit: (model, at) => void (model.records[at % model.records.length].qty = model.newQuantity()),
  repeat(model, at) {
    // On pages, a repeat that pushed the first out of sight could not be told from a change to it.
    const place = model.way === 'paging' ? model.records.length : at;
    model.records.splice(place, 0, model.newRecord(model.records[at % model.records.length].id));
  },
  remove(model, at) {
    const { id } = model.records[at % model.records.length];
    const isAlone = model.records.filter((record) => record.id === id).length === 1;
    if (model.records.length > 2 && (isAlone || model.way === 'rows'))
      model.records.splice(at % model.records.length, 1);
  },
};

async function afterRequest({ server }, act) {
  const { requests } = server;
  act();
  while (server.requests === requests) await pause();
}

/** Waits for a refresh, which shows no progress. */
async function refreshed(real, act) {
  await afterRequest(real, act);
  await eventually(() => expect(real.table.shadowRoot.querySelector('[aria-busy=true]')).to.equal(null));
}

async function failThenRetry(model, real, status, act, then) {
  real.server.failure = status;
  await afterRequest(real, act);
  await eventually(() => expect(part(real.table, 'error')?.textContent).to.contain('Down'), 3000);
  await agree(model, real);
  await refreshed(real, () => button(real.table, 'Try again').click());
  then();
}

const place = fc.nat(11);
const change = fc.tuple(fc.constantFrom(...Object.keys(CHANGES)), place);
const sort = fc.array(
  fc.record({ field: fc.constantFrom('name', 'qty'), direction: fc.constantFrom('ascending', 'descending') }),
  { maxLength: 1 },
);
const search = fc.constantFrom('', '', 'red', 'n000', 'n001', 'none');
const filters = fc.constantFrom([], [], [{ field: 'colour', values: ['blue'] }]);
const nothing = fc.constant(null);
function ask(model, { table }, query) {
  Object.assign(table, query);
  Object.assign(model.query, query);
}

const hasNextPage = (model) => model.hasNextPage;

const COMMANDS = [
  command('change', fc.tuple(change, fc.boolean()), async (model, real, [[kind, at], inPlace]) => {
    CHANGES[kind](model, at);
    model.reload();
    const { table } = real;
    if (model.way !== 'rows') await refreshed(real, () => table.refresh());
    else if (!inPlace) table.rows = structuredClone(model.records);
    else {
      table.rows.splice(0, Infinity, ...structuredClone(model.records));
      table.refresh();
    }
  }),
  command(
    'failedRefresh',
    nothing,
    (model, real) =>
      failThenRetry(
        model,
        real,
        500,
        () => real.table.refresh(),
        () => model.reload(),
      ),
    ({ way, shown }) => way !== 'rows' && shown.length > 0,
  ),
  command(
    'more',
    fc.option(fc.tuple(fc.constantFrom('add', 'remove'), place)),
    async (model, real, shift) => {
      if (shift) CHANGES[shift[0]](model, shift[1]);
      await afterRequest(real, () => button(real.table, 'Load more').click());
      model.loadNextPage();
    },
    hasNextPage,
  ),
  command(
    'failedPage',
    fc.constantFrom(200, 429),
    (model, real, status) =>
      failThenRetry(
        model,
        real,
        status,
        () => button(real.table, 'Load more').click(),
        () => model.loadNextPage(),
      ),
    hasNextPage,
  ),
  command(
    'export',
    nothing,
    (model, { table }) => {
      while (model.hasNextPage) model.loadNextPage();
      model.wanted = Infinity;
      return exportAgrees(model, table);
    },
    hasNextPage,
  ),
  command('sort', fc.record({ sort }), ask),
  command('search', fc.record({ search }), ask),
  command('filter', fc.record({ filters }), ask),
  command('state', fc.record({ sort, search, filters }), (model, { table }, query) => {
    table.state = JSON.stringify({ version: 1, ...query, columns: [] });
    model.query = { ...query };
  }),
  command('overview', fc.boolean(), (_, { table }, overview) => (table.overview = overview)),
  ...Array(3).fill(
    command(
      'tick',
      fc.nat(5),
      (model, { table }, at) => {
        const { name } = model.shown[at % model.shown.length];
        boxes(table)[at % model.shown.length].click();
        model.ticks = model.ticks.includes(name)
          ? model.ticks.filter((one) => one !== name)
          : [...model.ticks, name];
      },
      (model) => model.shown.length > 0,
    ),
  ),
];

describe('any sequence of changes', () => {
  for (const [way, size, numRuns] of WAYS)
    it(`leaves a table of ${size} records by ${way} as a plain array would be`, async function () {
      this.timeout(numRuns * 8000);
      const property = fc.asyncProperty(
        fc.commands(COMMANDS, { maxCommands: 30, size: 'max' }),
        async (commands) => {
          const model = new TableModel(way, size);
          const real = await tableOver(model);
          try {
            await fc.asyncModelRun(() => ({ model, real }), commands);
          } finally {
            real.table.remove();
          }
        },
      );
      await fc.assert(property, { seed: SEED, numRuns, endOnFailure: true, includeErrorInReport: true });
    });
});
