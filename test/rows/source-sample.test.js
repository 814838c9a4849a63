import { expect } from 'chai';
import { column, settled, tableWith } from '../support/elements.js';
import { eventually } from '../support/page.js';

const tickets = (statuses, count = 12) =>
  Array.from({ length: count }, (_, at) => ({ id: at + 1, status: statuses[at % statuses.length] }));
const only = (status) => [{ field: 'status', values: [status] }];
const all = (table, selector) => [...table.shadowRoot.querySelectorAll(selector)];
const headings = (table) => all(table, 'thead th').map(({ dataset }) => dataset.field);
const change = (table, properties) => settled(Object.assign(table, properties));

async function served(rows, properties) {
  const server = { rows, replies: 0 };
  const source = async ({ offset, limit, search, filters }) => {
    const found = server.rows.filter(
      (row) =>
        row.status.includes(search) && filters.every(({ field, values }) => values.includes(row[field])),
    );
    server.replies++;
    return { rows: found.slice(offset, offset + limit), total: found.length };
  };
  const table = await tableWith({ source, filterable: true, ...properties });
  const refresh = async () => {
    const { replies } = server;
    table.refresh();
    await eventually(() => expect(server.replies).to.be.above(replies));
    await eventually(() => expect(all(table, '.frame[aria-busy=false]')).to.have.length(1));
    await settled(table);
  };
  return { table, server, refresh };
}

async function offers(table, statuses) {
  const [button] = all(table, 'th[data-field=status] [part~=filter]');
  button.click();
  await eventually(() => {
    const labels = all(table, 'th[data-field=status] [popover] label');
    const values = labels.map(({ textContent }) => textContent.trim()).filter((text) => /^[a-z]/.test(text));
    expect(values.sort()).to.deep.equal(statuses);
  });
  button.click();
  await settled(table);
}

describe('the sample of a source', () => {
  it('keeps the headings and the chip through a refresh that matches nothing', async () => {
    for (const query of [{ filters: only('lost') }, { search: 'lost' }]) {
      const { table, refresh } = await served(tickets(['open', 'shut']));
      await change(table, query);
      await refresh();
      await refresh();
      expect([headings(table), column(table, 'id')]).to.deep.equal([['id', 'status'], []]);
      expect(all(table, '[part~=chip]')).to.have.length(query.filters ? 1 : 0);
    }
  });

  it('keeps the whole check list through a refresh that matches one value', async () => {
    for (const query of [{ filters: only('open') }, { search: 'open' }]) {
      const { table, refresh } = await served(tickets(['open', 'shut']));
      await change(table, query);
      await refresh();
      await offers(table, ['open', 'shut']);
    }
  });

  it('keeps a column that a later page brought, as it was guessed', async () => {
    const rows = [...tickets(['open'], 150), { id: 151, status: 'shut', shut_at: 1709317800 }];
    const { table, refresh } = await served(rows);
    await change(table, { filters: only('shut') });
    const before = column(table, 'shut_at');
    expect(before[0]).to.contain('2024');
    await refresh();
    expect(column(table, 'shut_at')).to.deep.equal(before);
    await change(table, { filters: only('lost') });
    await refresh();
    expect(headings(table)).to.deep.equal(['id', 'status', 'shut_at']);
  });

  it('gives way to the next first page of all the rows', async () => {
    const { table, server, refresh } = await served(tickets(['open', 'shut']));
    await change(table, { filters: only('open') });
    server.rows = tickets(['held', 'open']);
    await refresh();
    await change(table, { filters: [] });
    await offers(table, ['held', 'open']);
    server.rows = tickets(['new', 'open']);
    await refresh();
    await offers(table, ['new', 'open']);
  });

  it('does so in a table that opened with a filter', async () => {
    const { table } = await served(tickets(['open', 'shut']), { filters: only('open') });
    await offers(table, ['open']);
    await change(table, { filters: [] });
    await change(table, { filters: only('shut') });
    await offers(table, ['open', 'shut']);
  });
});
