import { expect } from 'chai';
import { column, part, settled, tableWith } from '../support/elements.js';
import { eventually } from '../support/page.js';

const records = (length) => Array.from({ length }, (_, at) => ({ id: at + 1 }));
const idsIn = (csv) => csv.trim().split('\r\n').slice(1);
const allIds = (length) => records(length).map(({ id }) => `${id}`);

/** Knows only its cursors, and gives `size` rows whatever it is asked for. */
function byCursor(length, size, total) {
  const cursors = [];
  const source = async ({ cursor }) => {
    cursors.push(cursor);
    const from = cursor ? +cursor.slice(1) : 0;
    const rows = records(length).slice(from, from + size);
    return { rows, total, cursor: from + size < length ? `c${from + size}` : null };
  };
  return Object.assign(source, { cursors });
}

const scrollToLast = (table, id) =>
  eventually(() => {
    part(table, 'scroller').scrollTop = 1e7;
    expect(column(table, 'id').at(-1)).to.equal(id);
  });

describe('a source with cursors', () => {
  it('is read in order when the reader jumps to the end', async () => {
    const source = byCursor(450, 100, 450);
    await scrollToLast(await tableWith({ source }), '450');
    expect(source.cursors).to.deep.equal([undefined, 'c100', 'c200', 'c300', 'c400']);
  });

  for (const [length, size] of [
    [5, 30],
    [430, 30],
    [430, 250],
    [1100, 1500],
  ])
    it(`loses none of ${length} rows that come ${size} at a time`, async () => {
      const table = await tableWith({ source: byCursor(length, size) });
      expect(idsIn(await table.toCSV())).to.deep.equal(allIds(length));
      await scrollToLast(table, `${length}`);
      expect(part(await settled(table), 'table').ariaRowCount).to.equal(`${length + 1}`);
    });

  it('fetches a page that was let go by its own cursor, and a refresh from the first', async () => {
    const source = byCursor(6000, 100, 6000);
    const table = await tableWith({ source });
    await scrollToLast(table, '6000');
    source.cursors.length = 0;
    const scroller = part(table, 'scroller');
    scroller.scrollTop = scroller.scrollHeight * (330 / 6000);
    await eventually(() => expect(column(table, 'id')).to.include('333'));
    table.refresh();
    await eventually(() => expect(source.cursors).to.deep.equal(['c300', undefined, 'c100', 'c200', 'c300']));
  });

  it('reads past an empty reply, but not for ever', async () => {
    const gap = async ({ cursor }) => (cursor ? { rows: records(2) } : { rows: [], cursor: 'a' });
    expect(column(await tableWith({ source: gap }), 'id')).to.deep.equal(['1', '2']);
    const endless = await tableWith({ source: async ({ cursor = 0 }) => ({ rows: [], cursor: cursor + 1 }) });
    expect(part(endless, 'error').textContent).to.include('keeps giving a cursor and no rows');
  });
});

describe('a source whose total is wrong', () => {
  it('gives the rows beyond it, on screen and in the file', async () => {
    const rows = records(2500);
    const table = await tableWith({
      source: async ({ offset, limit }) => ({ rows: rows.slice(offset, offset + limit), total: 150 }),
    });
    expect(idsIn(await table.toCSV())).to.deep.equal(allIds(2500));
    await eventually(() => {
      part(table, 'scroller').scrollTop = 1e7;
      expect(+column(table, 'id').at(-1)).to.be.above(400);
    });
  });

  it('says when the total changed during an export', async () => {
    const rows = records(2500);
    const table = await tableWith({
      source: async ({ offset, limit }) => {
        if (offset === 1000) rows.shift();
        return { rows: rows.slice(offset, offset + limit), total: rows.length };
      },
    });
    const notice = 'The rows changed during the export, so some may be missing or repeated.';
    expect(idsIn(await table.toCSV()).slice(-2)).to.deep.equal(['2500', `"${notice}"`]);
    expect(part(await settled(table), 'error').textContent).to.equal(notice);
  });
});

describe('a source with filters', () => {
  it('gets them, and starts again without a cursor when they change', async () => {
    const [inner, asked] = [byCursor(450, 100, 450), []];
    const source = (request) => (asked.push([request.filters, request.cursor]), inner(request));
    const table = await tableWith({ source });
    table.filters = [{ field: 'id', min: 3 }];
    await eventually(() =>
      expect(asked).to.deep.equal([
        [[], undefined],
        [[{ field: 'id', min: 3 }], undefined],
      ]),
    );
  });
});
