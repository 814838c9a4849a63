import { expect } from 'chai';
import { html } from 'lit';
import { column, drawn, part, settled, tableWith } from '../support/elements.js';
import { eventually, pause } from '../support/page.js';

const records = (length, from = 1) => Array.from({ length }, (_, at) => ({ id: from + at }));
const isBusy = (table) => table.shadowRoot.querySelector('.frame').ariaBusy === 'true';

/** A server that answers only when `answer` is called, with what `rows` holds by then. */
function heldServer(rows) {
  const server = { rows, waiting: [], signals: [] };
  const held = async (signal) => {
    server.signals.push(signal);
    if (!server.isOpen) await new Promise((resolve) => server.waiting.push(resolve));
    if (!server.rows) throw new Error('Down.');
    return server.rows;
  };
  const source = async ({ offset, limit, signal }) => {
    const all = await held(signal);
    return { rows: all.slice(offset, offset + limit), total: all.length };
  };
  const request = async (url, { signal }) => Response.json(await held(signal));
  server.properties = { source: { source }, src: { src: '/rows', request } };
  server.answer = async () => {
    await eventually(() => expect(server.waiting).to.not.be.empty);
    for (const resolve of server.waiting.splice(0)) resolve();
  };
  server.isOpen = true;
  return server;
}

describe('refresh()', () => {
  it('shows what was pushed to, or changed in, the same array', async () => {
    const rows = [{ id: 1, name: 'a' }];
    const table = await tableWith({ rows });
    rows[0].name = 'b';
    rows.push({ id: 2, name: 'c' });
    table.refresh();
    expect(column(await settled(table), 'name')).to.deep.equal(['b', 'c']);
  });

  it('keeps the rows of an iterator that can be read only once', async () => {
    const table = await tableWith({ rows: records(2).values() });
    table.refresh();
    expect(column(await settled(table), 'id')).to.deep.equal(['1', '2']);
  });

  for (const kind of ['src', 'source']) {
    it(`holds the reader's record and focus still, with ${kind}`, async () => {
      const server = heldServer(records(900));
      const table = await tableWith({ ...server.properties[kind], searchable: true });
      part(table, 'scroller').scrollTop = 9000;
      await eventually(() => expect(+column(table, 'id')[0]).to.be.above(200));
      part(await settled(table), 'search').focus();
      const before = column(table, 'id');
      server.rows = [...records(7, 5000), ...server.rows];
      table.refresh();
      await eventually(() => expect(part(table, 'status').textContent).to.equal('907 rows'));
      expect(column(await settled(table), 'id')).to.deep.equal(before);
      expect(table.shadowRoot.activeElement).to.equal(part(table, 'search'));
    });

    it(`lets a slow ${kind} finish, and then asks once more`, async () => {
      const server = heldServer(records(1));
      const table = await tableWith(server.properties[kind]);
      Object.assign(server, { isOpen: false, rows: records(2) });
      for (let times = 0; times < 4; times++) {
        table.refresh();
        await table.updateComplete;
      }
      expect([column(table, 'id'), isBusy(table), server.signals.length]).to.deep.equal([['1'], true, 2]);
      await server.answer();
      await eventually(() => expect(column(table, 'id')).to.deep.equal(['1', '2']));
      await server.answer();
      await eventually(() => expect([isBusy(table), server.signals.length]).to.deep.equal([false, 3]));
    });

    it(`keeps the old rows beside the error of a ${kind}`, async () => {
      const server = heldServer(records(1));
      const table = await tableWith(server.properties[kind]);
      server.rows = undefined;
      table.refresh();
      await eventually(() => expect(part(table, 'error').textContent).to.include('Down.'));
      await pause(30);
      expect([column(table, 'id'), server.signals.length]).to.deep.equal([['1'], 2]);
      server.rows = records(2);
      part(table, 'button').click();
      await eventually(() =>
        expect([column(table, 'id'), part(table, 'error')]).to.deep.equal([['1', '2'], null]),
      );
    });
  }

  it('keeps the value of an <x-view> for the same src, but not for another', async () => {
    const server = heldServer('first');
    const view = await drawn(html`<x-view src="/a" .request=${server.properties.src.request}></x-view>`);
    server.rows = undefined;
    view.refresh();
    await eventually(() => expect(view.shadowRoot.textContent).to.match(/Down\.Try againfirst$/));
    server.isOpen = false;
    view.src = '/b';
    await view.updateComplete;
    expect(view.shadowRoot.textContent).to.equal('Loading…');
  });
});

describe('new data for a table', () => {
  const propertiesOf = (kind, server) =>
    ({
      promise: () => ({ rows: server.properties.src.request('', {}).then((response) => response.json()) }),
      src: () => ({ ...server.properties.src, src: `/rows/${server.rows.length}` }),
      source: () => server.properties.source,
    })[kind]();

  for (const kind of ['promise', 'src', 'source']) {
    const change = async (rows, others) => {
      const table = await tableWith({ ...propertiesOf(kind, heldServer(records(1))), searchable: true });
      part(table, 'search').focus();
      const server = Object.assign(heldServer(records(2)), { isOpen: false });
      Object.assign(table, propertiesOf(kind, server), others);
      server.rows = rows;
      await table.updateComplete;
      return [table, server];
    };

    it(`keeps the old rows and the focus until a new ${kind} has come`, async () => {
      const [table, server] = await change(records(2));
      expect([column(table, 'id'), isBusy(table), !!part(table, 'progress')]).to.deep.equal([
        ['1'],
        true,
        true,
      ]);
      await server.answer();
      expect(column(await settled(table), 'id')).to.deep.equal(['1', '2']);
      expect(table.shadowRoot.activeElement).to.equal(part(table, 'search'));
    });

    it(`drops the old rows when a new ${kind} fails, or comes with other options`, async () => {
      const [table, server] = await change(undefined);
      await server.answer();
      await eventually(() => expect([column(table, 'id'), !!part(table, 'error')]).to.deep.equal([[], true]));
      expect(column((await change(records(2), { except: 'x' }))[0], 'id')).to.deep.equal([]);
    });
  }
});
