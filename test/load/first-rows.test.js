import { expect } from 'chai';
import { html } from 'lit';
import { column, part, settled } from '../support/elements.js';
import { eventually, mount, pause } from '../support/page.js';

const ROWS = Array.from({ length: 5000 }, (_, index) => `{"name":"row ${index}"}`);

/** A table whose reply stops after `start`, until `finish` is called with the rest. */
function loading(start, properties) {
  let stream;
  const send = (text) => stream.enqueue(new TextEncoder().encode(text));
  const body = new ReadableStream({ start: (controller) => (stream = controller) });
  const request = {};
  window.fetch = async (_, { signal }) => ((request.signal = signal), new Response(body));
  send(start);
  const table = Object.assign(
    document.createElement('x-table-for'),
    { src: '/rows', exportable: true },
    properties,
  );
  table.style.height = '400px';
  mount(html`${table}`);
  return { table, request, finish: (rest) => (send(rest), stream.close()) };
}

const firstRows = (table) => eventually(() => expect(column(table, 'name')[0]).to.equal('row 0'));
const isVisible = (element) => element.checkVisibility({ visibilityProperty: true });

describe('a long load', () => {
  const { fetch } = window;
  afterEach(() => (window.fetch = fetch));

  for (const [shape, start, rest] of [
    ['an array', `[${ROWS}`, ']'],
    ['an envelope', `{"data":{"items":[${ROWS}`, ']}}'],
    ['records by key', `{${ROWS.map((row, index) => `"k${index}":${row}`)}`, '}'],
    ['JSON Lines', ROWS.join('\n'), '\n'],
  ]) {
    it(`shows the first rows of ${shape}, but no count or export until the end`, async () => {
      const { table, finish } = loading(start);
      const csv = table.toCSV();
      await firstRows(table);
      const shown = () => [
        !!part(table, 'progress'),
        isVisible(part(table, 'status')),
        isVisible(part(table, 'button')),
      ];
      expect(shown()).to.deep.equal([true, false, false]);
      const scroller = part(table, 'scroller');
      expect(scroller.getBoundingClientRect().bottom).to.be.at.most(table.getBoundingClientRect().bottom + 1);
      const { top } = scroller.getBoundingClientRect();
      finish(rest);
      expect((await csv).trimEnd().split('\r\n')).to.have.length(5001);
      await settled(table);
      expect(shown()).to.deep.equal([false, true, true]);
      expect(part(table, 'status').textContent).to.equal('5,000 rows');
      expect(part(table, 'scroller') === scroller).to.equal(true);
      expect(scroller.getBoundingClientRect().top).to.equal(top);
    });
  }

  it('waits for a path that has not come', async () => {
    const { table, finish } = loading(`{"others":[${ROWS}`, { path: 'wanted' });
    await eventually(() => expect(!!part(table, 'progress')).to.equal(true));
    expect(table.shadowRoot.textContent).to.equal('Loading…');
    finish('],"wanted":[{"name":"Ada"}]}');
    expect(column(await settled(table), 'name')).to.deep.equal(['Ada']);
  });

  it('replaces the first rows with a later failure', async () => {
    const { table, finish } = loading(`[${ROWS}`);
    const csv = table.toCSV().catch(({ message }) => message);
    await firstRows(table);
    finish(',\n{"na');
    expect(await csv).to.equal('The JSON is cut off at line 2, column 5.');
    expect(table.shadowRoot.textContent).to.equal(
      'The data could not be loaded. The JSON is cut off at line 2, column 5.Try again',
    );
  });

  it('stops when the table leaves the page', async () => {
    const { table, request } = loading(`[${ROWS}`);
    await firstRows(table);
    table.remove();
    await pause(0);
    expect(request.signal.aborted).to.equal(true);
  });
});
