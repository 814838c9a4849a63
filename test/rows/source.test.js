import { expect } from 'chai';
import { column, part, settled, tableWith } from '../support/elements.js';
import { eventually, pause, texts } from '../support/page.js';

/** A source over the test server. `query` changes how it answers, and `requests` lists what was asked. */
function server(query = () => ({})) {
  const requests = [];
  const source = async (request) => {
    const { offset, limit, sort, search, signal } = request;
    requests.push(request);
    const response = await fetch(
      `/api/rows?${new URLSearchParams({ offset, limit, search, sort: sort[0]?.direction, ...query(request) })}`,
      { signal },
    );
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return response.json();
  };
  return Object.assign(source, { requests });
}

async function scrollTo(table, fraction) {
  const scroller = part(table, 'scroller');
  scroller.scrollTop = scroller.scrollHeight * fraction;
  await new Promise(requestAnimationFrame);
  await table.updateComplete;
}

describe('source', () => {
  it('fetches only the pages that come into view', async () => {
    const source = server();
    const table = await tableWith({ source });
    expect([column(table, 'id')[0], part(table, 'table').ariaRowCount]).to.deep.equal(['1', '10001']);
    await scrollTo(table, 1);
    expect(column(await settled(table), 'id').at(-1)).to.equal('10000');
    await scrollTo(table, 0);
    expect(column(table, 'id')[0]).to.equal('1');
    expect(source.requests.map(({ offset, limit }) => [offset, limit])).to.deep.equal([
      [0, 100],
      [9900, 100],
    ]);
  });

  it('passes on the sort and search, and exports them', async () => {
    const table = await tableWith({ source: server(), sort: '-id', search: 'row 999' });
    expect(column(table, 'id').slice(0, 2)).to.deep.equal(['9999', '9998']);
    expect((await table.toCSV()).split('\r\n').slice(-3)).to.deep.equal(['9990,row 9990', '999,row 999', '']);
    table.search = '';
    expect((await table.toCSV()).split('\r\n')).to.have.length(10_002);
  });

  it('aborts what is no longer wanted', async () => {
    const source = server(({ offset }) => ({ delay: offset > 0 && offset < 9000 ? 2000 : 0 }));
    const table = await tableWith({ source });
    await scrollTo(table, 0.505);
    await scrollTo(table, 1);
    await settled(table);
    await scrollTo(table, 0.305);
    table.remove();
    expect(source.requests.map(({ signal }) => signal.aborted)).to.deep.equal([false, true, false, true]);
  });

  it('ignores a slow reply that is overtaken, even from a source that ignores the signal', async () => {
    const inner = server(({ search }) => ({ delay: search === 'row 1' ? 200 : 0 }));
    const table = await tableWith({ source: (request) => inner({ ...request, signal: undefined }) });
    table.search = 'row 1';
    await table.updateComplete;
    table.search = 'row 2';
    await pause(400);
    expect(column(await settled(table), 'id').slice(0, 2)).to.deep.equal(['2', '20']);
  });

  it('fills a page from short replies', async () => {
    const source = server(() => ({ most: 7 }));
    const table = await tableWith({ source });
    expect(column(table, 'id').slice(5, 9)).to.deep.equal(['6', '7', '8', '9']);
    expect(source.requests[1]).to.include({ offset: 7, limit: 93 });
  });

  it('ends where the replies run empty, whatever the total says', async () => {
    const table = await tableWith({ source: server(({ offset }) => ({ most: offset ? 0 : 3 })) });
    expect([column(table, 'id'), part(table, 'table').ariaRowCount]).to.deep.equal([['1', '2', '3'], '4']);
    expect(texts((await tableWith({ source: server(), search: 'nothing' })).shadowRoot, 'td')).to.deep.equal([
      'No rows',
    ]);
  });

  it('finds the real end in a few requests when the total is far too high', async () => {
    const inner = server(({ offset, limit }) => ({ limit: Math.min(limit, Math.max(4321 - offset, 0)) }));
    const table = await tableWith({ source: async (request) => ({ ...(await inner(request)), total: 5e6 }) });
    await scrollTo(table, 1);
    await eventually(() => expect(column(table, 'id').at(-1)).to.equal('4321'));
    expect([part(table, 'table').ariaRowCount, inner.requests.length < 25]).to.deep.equal(['4322', true]);
  });

  it('reads on while there is no total', async () => {
    const inner = server();
    const table = await tableWith({ source: async (request) => ({ rows: (await inner(request)).rows }) });
    await scrollTo(table, 1);
    await settled(table);
    await scrollTo(table, 1);
    expect([+column(table, 'id')[0] > 150, part(table, 'table').ariaRowCount]).to.deep.equal([true, '-1']);
  });

  it('shows a failure, does not loop, and tries again on request', async () => {
    let status = 500;
    const source = server(() => ({ status }));
    const table = await tableWith({ source });
    await pause(100);
    expect([part(table, 'error').textContent, source.requests.length]).to.deep.equal([
      'The data could not be loaded. HTTP 500Try again',
      1,
    ]);
    status = 200;
    part(table, 'button').click();
    expect([column(await settled(table), 'id')[0], part(table, 'error')]).to.deep.equal(['1', null]);
  });

  it('says what a malformed reply should be', async () => {
    expect(part(await tableWith({ source: async () => [{ id: 1 }] }), 'error').textContent).to.include(
      'must resolve to { rows, total }',
    );
  });

  it('keeps a bounded number of pages', async () => {
    const source = server();
    const table = await tableWith({ source });
    for (let page = 1; page <= 60; page++)
      await scrollTo(table, (page + 0.5) / 100).then(() => settled(table));
    await scrollTo(table, 0).then(() => settled(table));
    expect(source.requests.filter(({ offset }) => offset === 0)).to.have.length(2);
  });

  it('keeps its pages, and its failure, when a parent passes options again', async () => {
    for (const status of [200, 500]) {
      const source = server(() => ({ status }));
      const table = await tableWith({ source });
      table.fields = [{ name: 'id', block: (f) => `#${f}` }];
      await settled(table);
      expect([source.requests.length, column(table, 'id')[0]]).to.deep.equal([
        1,
        status === 200 ? '#1' : undefined,
      ]);
    }
  });

  it('goes on loading other pages after one fails', async () => {
    const table = await tableWith({
      source: server(({ offset }) => ({ status: offset > 9000 ? 500 : 200 })),
    });
    await scrollTo(table, 1);
    await eventually(() => expect(part(table, 'error')).to.not.equal(null));
    await scrollTo(table, 0.505);
    expect([+column(await settled(table), 'id')[0] > 5000, part(table, 'error')]).to.deep.equal([true, null]);
  });
});
