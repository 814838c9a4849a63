import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { column, part, reply, settled, tableWith } from '../../support/elements.js';
import { eventually, pause } from '../../support/page.js';

const request = { headers: { 'x-api-key': 'test' } };
const button = (table, text) =>
  [...table.shadowRoot.querySelectorAll('button')].find((one) => one.textContent === text);
const press = (table, text) => (button(table, text).click(), settled(table));
const statusOf = (table) => part(table, 'status').textContent.replace(/[\u2066-\u2069]/g, '');
const linesOf = async (table) => (await table.toCSV()).trim().split('\r\n').slice(1);
const [one, two] = [[{ id: 1 }, { id: 2 }], [{ id: 3 }]];

/** A table over replies by URL. A reply may be a function, and `table.asked` lists the URLs. */
async function tableOver(replies, properties) {
  const asked = [];
  const answer = async (address) => {
    const url = address.replace(location.origin, '');
    asked.push(url);
    const body = await (typeof replies[url] === 'function' ? replies[url]() : replies[url]);
    return body instanceof Response ? body : Response.json(body ?? null, { status: body ? 200 : 500 });
  };
  const table = await tableWith({ src: '/v1/a', paging: 'auto', request: answer, ...properties });
  return Object.assign(table, { asked });
}

describe('loading from real servers', () => {
  let api, other;
  const askedOfOther = async () => (await fetch(`${other}/asked`)).json();
  const orders = (properties) =>
    tableWith({ src: `${api}/orders?_page=1&_limit=20`, paging: 'auto', request, ...properties });
  before(async () => ([api, other] = await executeServerCommand('paged-servers')));

  it('sends request, and reloads only when its content changes', async () => {
    const table = await orders({ request: undefined });
    expect(part(table, 'error').textContent).to.include('401');
    table.request = request;
    expect(statusOf(await settled(table))).to.equal('20 of 234');
    await press(table, 'Load more');
    table.request = { headers: new Headers({ 'X-Api-Key': 'test' }) };
    expect(statusOf(await settled(table))).to.equal('40 of 234');
    table.request = { headers: { 'x-api-key': 'another' } };
    expect(statusOf(await settled(table))).to.equal('20 of 234');
  });

  it('loads pages as the reader scrolls, to the last', async () => {
    const table = await orders({ caption: 'Orders' });
    table.style.height = '';
    for (let count = 40; count < 234; count += 20) {
      await settled(table);
      part(table, 'scroller').scrollTop = 1e6;
      await eventually(() => expect(statusOf(table)).to.equal(`${count} of 234`));
    }
    await press(table, 'Load more');
    expect([statusOf(table), button(table, 'Load more')]).to.deep.equal(['234 rows', undefined]);
    expect(+column(table, 'id')[0]).to.be.within(180, 220);
  });

  it('says that a sort covers only the loaded rows, until all are loaded', async () => {
    const table = await orders({ sort: '-id' });
    expect([column(table, 'id')[0], part(table, 'limit').textContent]).to.deep.equal([
      '20',
      'These results cover only the loaded rows.',
    ]);
    await press(table, 'Load all');
    expect([column(table, 'id')[0], part(table, 'limit')]).to.deep.equal(['234', null]);
  });

  it('loads the rest for an export', async () => {
    const lines = await linesOf(await orders());
    expect([lines.length, lines.at(-1)]).to.deep.equal([234, '234,item 234']);
  });

  it('takes nothing to another origin, by a link or by a redirect', async () => {
    const away = `/api/redirect?to=${other}/x`;
    const linked = await orders({ src: reply(JSON.stringify({ data: one, next: `${other}/x` })) });
    expect(part(linked, 'error').textContent).to.include(`leads to another origin, ${other}.`);
    expect(await linesOf(linked)).to.deep.equal(['1', '2', '"… and more"']);
    const redirected = await orders({
      src: reply(JSON.stringify({ data: one, next: away })),
      request: undefined,
    });
    expect(part(await press(redirected, 'Load more'), 'error').textContent).to.include('The request failed');
    expect(part(await orders({ src: away }), 'error').textContent).to.include('The request failed');
    expect(part(await orders({ src: `${api}/moved?to=${other}/x` }), 'error').textContent).to.include(
      'redirect',
    );
    expect(await askedOfOther()).to.deep.equal([]);
  });

  it("follows a redirect with no credentials, or on the page's origin", async () => {
    const open = await tableWith({ src: `/api/redirect?to=${other}/x` });
    const local = await tableWith({
      src: `/api/redirect?to=${encodeURIComponent(reply('[{"id":7}]'))}`,
      request,
    });
    expect([column(open, 'id'), column(local, 'id'), await askedOfOther()]).to.deep.equal([
      ['0'],
      ['7'],
      ['/x'],
    ]);
  });
});

describe('paging="auto"', () => {
  const envelopes = {
    next: (rows, next) => ({ count: 3, next, results: rows }),
    'links.next': (rows, next) => ({ data: rows, links: { next } }),
    'meta.pagination': (rows, url) => ({ data: rows, meta: { pagination: { next_page_url: url } } }),
    'paging.next.link': (rows, link) => ({ results: rows, paging: link && { next: { after: 'x', link } } }),
    OData: (rows, url) => ({ value: rows, '@odata.nextLink': url }),
    Hydra: (rows, url) => ({
      'hydra:member': rows,
      'hydra:totalItems': 3,
      'hydra:view': { 'hydra:next': url },
    }),
    HAL: (rows, url) => ({
      _embedded: { orders: rows },
      _links: url && { next: { href: `${url}{&sort}`, templated: true } },
    }),
    FHIR: (rows, url) => ({
      resourceType: 'Bundle',
      link: [{ relation: url ? 'next' : 'self', url: url ?? '/v1/a' }],
      entry: rows,
    }),
    'a pair': (rows, nextUrl) => [{ page: 1, nextUrl }, rows],
    'a Link header': (rows, url) =>
      Response.json(rows, {
        headers: { link: `</z?a=1,2>; rel=last, <${url}>; title="a, <b>"; rel="${url ? 'next x' : 'prev'}"` },
      }),
  };
  for (const [name, envelope] of Object.entries(envelopes))
    it(`follows ${name}`, async () => {
      const table = await tableOver({ '/v1/a': envelope(one, '?after=x'), '/v1/a?after=x': envelope(two) });
      expect(column(await press(table, 'Load more'), 'id')).to.deep.equal(['1', '2', '3']);
      expect([button(table, 'Load more'), await linesOf(table)]).to.deep.equal([undefined, ['1', '2', '3']]);
    });

  it('follows links beside a path, and not those of the rows', async () => {
    const table = await tableOver(
      { '/v1/a': { a: { b: one }, next_url: 'b' }, '/v1/b': { a: { b: [{ id: 3, next: '/v1/c' }] } } },
      { path: 'a.b' },
    );
    await press(table, 'Load all');
    expect([column(table, 'id'), table.asked]).to.deep.equal([
      ['1', '2', '3'],
      ['/v1/a', '/v1/b'],
    ]);
  });

  it('guesses no URL from a cursor, and says that rows are missing', async () => {
    for (const more of [{ next: '/wEPDw==' }, { next_cursor: 'abc' }, { has_more: true }, { next_page: 2 }]) {
      const table = await tableOver({ '/v1/a': { data: one, ...more } });
      expect([statusOf(table), button(table, 'Load more')]).to.deep.equal(['2 rows and more', undefined]);
    }
  });

  it('ends a loop with a message', async () => {
    const table = await tableOver({
      '/v1/a': { data: one, next: '/v1/b' },
      '/v1/b': { data: two, next: '/v1/a#x' },
    });
    expect(part(await press(table, 'Load all'), 'error').textContent).to.include('leads back to a page');
    expect(column(table, 'id')).to.deep.equal(['1', '2', '3']);
  });

  it('tries a failed page again, with nothing lost', async () => {
    const replies = { '/v1/a': { data: one, next: '/v1/b' } };
    const table = await tableOver(replies);
    expect(await table.toCSV().catch(({ message }) => message)).to.equal('The server answered 500.');
    replies['/v1/b'] = { error: 'Slow down' };
    await press(await settled(table), 'Try again');
    expect([column(table, 'id'), part(table, 'error').textContent]).to.deep.equal([
      ['1', '2'],
      'The data could not be loaded. The server answered: Slow down.Try again',
    ]);
    replies['/v1/b'] = { data: two };
    await press(table, 'Try again');
    expect([column(table, 'id'), part(table, 'error')]).to.deep.equal([['1', '2', '3'], null]);
  });

  it('drops the error of an export once the page that failed has come', async () => {
    const replies = { '/v1/a': { data: one, next: '/v1/b' } };
    const table = await tableOver(replies, { exportable: true });
    part(table, 'toolbar').querySelector('button').click();
    await eventually(() => expect(part(table, 'error').textContent).to.contain('500'));
    replies['/v1/b'] = { data: two };
    await press(await settled(table), 'Try again');
    expect([column(table, 'id'), part(table, 'error')]).to.eql([['1', '2', '3'], null]);
  });

  it('no longer says that only loaded rows are selected, once those are all', async () => {
    const replies = { '/v1/a': { data: one, next: '/v1/b' }, '/v1/b': { data: [] } };
    const table = await tableOver(replies, { selectable: true });
    table.shadowRoot.querySelector('thead input').click();
    await eventually(() => expect(part(table, 'selection').textContent).to.contain('loaded rows only'));
    await press(table, 'Load more');
    expect(part(table, 'selection').firstElementChild.textContent).to.equal('2 selected');
  });

  it('keeps the pages that came before Cancel', async () => {
    const table = await tableOver({
      '/v1/a': { data: one, total: 9, next: '/v1/b' },
      '/v1/b': { data: two, total: 9, next: '/v1/c' },
      '/v1/c': () => pause(300),
    });
    button(table, 'Load all').click();
    await eventually(() => expect(table.asked).to.have.length(3));
    expect(statusOf(await press(table, 'Cancel'))).to.equal('3 of 9');
  });

  it('refreshes every loaded page, or none', async () => {
    const replies = { '/v1/a': { data: one, next: '/v1/b' }, '/v1/b': { data: two, next: '/v1/c' } };
    const table = await press(await tableOver(replies), 'Load more');
    replies['/v1/a'] = { data: [{ id: 4 }], next: '/v1/d' };
    table.refresh();
    await eventually(() => expect(part(table, 'error').textContent).to.include('500'));
    expect(column(table, 'id')).to.deep.equal(['1', '2', '3']);
    replies['/v1/d'] = { data: [{ id: 5 }], next: '/v1/e' };
    table.refresh();
    await eventually(() => expect(column(table, 'id')).to.deep.equal(['4', '5']));
    expect(table.asked).to.not.include('/v1/e');
  });

  it('keeps every loaded page until another src has come', async () => {
    const table = await tableOver({
      '/v1/a': { data: one, next: '/v1/b' },
      '/v1/b': { data: two },
      '/v1/z': () => pause(50).then(() => [{ id: 9 }]),
    });
    (await press(table, 'Load more')).src = '/v1/z';
    await table.updateComplete;
    expect(column(table, 'id')).to.deep.equal(['1', '2', '3']);
    expect(column(await settled(table), 'id')).to.deep.equal(['9']);
  });
});

describe('a page that fails with the status 200', () => {
  const good = { success: true, message: 'OK', code: 0, errors: [] };
  const failures = [
    { success: false, message: 'Rate limit exceeded', data: null },
    { data: [], errors: [{ message: 'Rate limit exceeded' }] },
    { message: 'Rate limit exceeded', data: null },
    { code: 10429, message: 'Rate limit exceeded', data: [] },
    { error: 'Rate limit exceeded' },
    { data: [], message: 'Rate limit exceeded' },
    { data: [], success: 0, msg: 'Rate limit exceeded' },
    { data: [], error_message: 'Rate limit exceeded' },
    { data: [], errorCode: 'E12', errorMessage: 'Rate limit exceeded' },
    { data: [], errmsg: 'Rate limit exceeded' },
    { data: [], detail: 'Rate limit exceeded' },
    { data: [], has_error: true, title: 'Rate limit exceeded' },
  ];
  for (const failure of failures)
    it(`keeps the rows, says why and can be tried again: ${JSON.stringify(failure)}`, async () => {
      const bodies = [failure, { ...good, data: two }];
      const second = () => fetch(reply(JSON.stringify(bodies.shift())));
      const table = await tableOver({ '/v1/a': { ...good, data: one, next: '/v1/b' }, '/v1/b': second });
      await press(table, 'Load more');
      expect([column(table, 'id'), statusOf(table)]).to.eql([['1', '2'], '2 rows and more']);
      expect(part(table, 'error').textContent).to.contain('Rate limit exceeded');
      await press(table, 'Try again');
      expect([column(table, 'id'), part(table, 'error')]).to.eql([['1', '2', '3'], null]);
    });

  it('is not a row, if it is a list of one error', async () => {
    const table = await tableOver({
      '/v1/a': Response.json(one, { headers: { link: '</v1/b>; rel=next' } }),
      '/v1/b': [{ errorCode: 'LIMIT', message: 'Slow down' }],
    });
    await press(table, 'Load more');
    expect(column(table, 'id')).to.eql(['1', '2']);
    expect(part(table, 'error').textContent).to.contain('Slow down');
  });

  it('shows the words as text, with their secrets masked', async () => {
    const message = '<b>No</b> access to https://ada:hunter2@example.com/x';
    const table = await tableOver({
      '/v1/a': { data: one, next: '/v1/b' },
      '/v1/b': { success: false, message },
    });
    await press(table, 'Load more');
    expect(part(table, 'error').textContent).to.contain('<b>No</b>').and.not.contain('hunter2');
  });

  it('keeps rows that come with errors, and says so', async () => {
    const second = { data: two, errors: [{ message: 'One row is unreadable' }] };
    const table = await press(
      await tableOver({ '/v1/a': { data: one, next: '/v1/b' }, '/v1/b': second }),
      'Load more',
    );
    expect(part(table, 'error').textContent).to.contain('One row is unreadable');
    expect(await linesOf(table)).to.eql(['1', '2', '3', '"The server answered: One row is unreadable."']);
  });

  it('says so of the first page too, and of a source', async () => {
    const errors = [{ message: 'Shard 2 timed out' }];
    const replies = { '/v1/a': { data: { towns: one }, errors } };
    const source = async () => ({ rows: one, total: 2, errors });
    for (const properties of [{}, { paging: 'off' }, { paging: 'off', path: 'data.towns' }, { source }]) {
      const table = await tableOver(replies, properties);
      expect(column(table, 'id')).to.eql(['1', '2']);
      expect(part(table, 'error').textContent).to.equal('The server answered: Shard 2 timed out.');
    }
    expect(part(await tableOver(replies, { paging: 'off', path: 'errors' }), 'error')).to.equal(null);
  });

  it('is not a page whose rows are errors, or whose errors the app leaves out', async () => {
    const log = (id, next) => ({ errors: [{ id, message: 'Private' }], next });
    const logs = await tableOver({ '/v1/a': log(1, '/v1/b'), '/v1/b': log(2) }, { except: ['message'] });
    expect(part(logs, 'error')).to.equal(null);
    await press(logs, 'Load more');
    expect([column(logs, 'id'), part(logs, 'error')]).to.eql([['1', '2'], null]);
    const table = await tableOver({ '/v1/a': { data: one, ...log(1) } }, { except: ['errors'] });
    expect(part(table, 'error')).to.equal(null);
  });

  it('leaves out the errors of later pages and of a source too', async () => {
    const errors = [{ message: 'Private' }];
    const replies = { '/v1/a': { data: one, next: '/v1/b' }, '/v1/b': { data: two, errors } };
    const source = async () => ({ rows: [...one, ...two], total: 3, errors });
    const paged = await press(await tableOver(replies, { except: ['errors'] }), 'Load more');
    for (const table of [paged, await tableOver({}, { source, except: ['errors'] })]) {
      expect(await linesOf(table)).to.eql(['1', '2', '3']);
      expect(part(await settled(table), 'error')?.textContent).to.equal(undefined);
    }
  });

  it('shows the errors of a source once except no longer names them', async () => {
    const source = async () => ({ rows: one, total: 2, errors: [{ message: 'Shard down' }] });
    const table = await tableOver({}, { source, except: ['errors'] });
    table.except = undefined;
    expect(part(await settled(table), 'error').textContent).to.equal('The server answered: Shard down.');
  });

  it('follows a change of except in the errors of a later page', async () => {
    const errors = [{ message: 'Shard down' }];
    const replies = { '/v1/a': { data: one, next: '/v1/b' }, '/v1/b': { data: two, errors } };
    const table = await press(await tableOver(replies, { except: ['errors'] }), 'Load more');
    const errorWith = async (except) =>
      part(await settled(Object.assign(table, { except })), 'error')?.textContent;
    expect(await errorWith(undefined)).to.equal('The server answered: Shard down.');
    expect(await errorWith(['errors'])).to.equal(undefined);
  });

  it('drops the errors that an export met once a refresh has none', async () => {
    let errors = [{ message: 'Shard 2 timed out' }];
    const table = await tableOver({}, { source: async () => ({ rows: one, total: 2, errors }) });
    expect(await linesOf(table)).to.eql(['1', '2', '"The server answered: Shard 2 timed out."']);
    errors = [];
    table.refresh();
    await eventually(() => expect(part(table, 'error')?.textContent).to.equal(undefined));
  });

  it('is not a page with rows and a message, or an empty reply with a code for success', async () => {
    const second = { data: two, detail: 'Failed payments, page 2' };
    const table = await tableOver({ '/v1/a': { data: one, next: '/v1/b' }, '/v1/b': second });
    expect(part(await press(table, 'Load more'), 'error')).to.equal(null);
    const good = { errorCode: 200, error_code: 'NO_ERROR', errMsg: 'request:ok', message: 'Quota left: 98' };
    expect(part(await tableWith({ source: async () => ({ rows: [], ...good }) }), 'error')).to.equal(null);
  });

  for (const paging of ['auto', 'off'])
    it(`leaves the old rows after a refresh, with paging ${paging}`, async () => {
      const replies = { '/v1/a': { data: one } };
      const table = await tableOver(replies, { paging });
      replies['/v1/a'] = failures[1];
      table.refresh();
      await eventually(() => expect(part(table, 'error').textContent).to.contain('Rate limit exceeded'));
      expect(column(table, 'id')).to.eql(['1', '2']);
    });

  it('is not a last page with a cursor, or with the notice that every page has', async () => {
    const usual = { error: 'Deprecated', cursor: 'abc' };
    const table = await tableOver(
      { '/v1/a': { ...usual, data: one, next: '/v1/b' }, '/v1/b': { ...usual, data: two } },
      { searchable: true },
    );
    await press(table, 'Load more');
    expect([statusOf(table), part(table, 'error')]).to.eql(['3 rows', null]);
  });

  it('is not an empty last page that has a message', async () => {
    const last = { ...good, message: 'No more data', errorCode: '0', errmsg: 'ok', data: [] };
    const table = await tableOver(
      { '/v1/a': { ...good, data: one, next: '/v1/b' }, '/v1/b': last },
      { searchable: true },
    );
    await press(table, 'Load more');
    expect([statusOf(table), part(table, 'error')]).to.eql(['2 rows', null]);
  });
});

describe('a list that changes between two pages', () => {
  const CHANGED = 'The list changed while it was loading';
  const page = (ids, more) => ({ data: ids.map((id) => ({ id, qty: 1 })), ...more });
  async function loadedFrom(first, second) {
    const options = { overrides: { qty: { footer: 'sum' } } };
    const table = await tableOver({ '/v1/a': { ...first, next: '/v1/b' }, '/v1/b': second }, { options });
    return press(table, 'Load more');
  }

  for (const [before, after] of [
    [{ total: 3 }, { total: 4 }],
    [{}, {}],
  ])
    it(`has each record once in the table, the sum and the export, with ${JSON.stringify(after)}`, async () => {
      const table = await loadedFrom(page([1, 2], before), page([2, 3], after));
      expect(column(table, 'id')).to.eql(['1', '2', '3']);
      expect(table.shadowRoot.querySelector('tfoot').textContent).to.equal('3');
      expect(part(table, 'error').textContent).to.contain(CHANGED);
      const lines = await linesOf(table);
      expect([lines.slice(0, 3), lines.length]).to.eql([['1,1', '2,1', '3,1'], 4]);
      expect(lines[3]).to.contain(CHANGED);
    });

  it('says so when a record was removed, and one may be skipped', async () => {
    const table = await loadedFrom(page([1, 2], { total: 4 }), page([4], { total: 3 }));
    expect(part(table, 'error').textContent).to.contain(CHANGED);
  });

  it('keeps rows that have no ID, and says so', async () => {
    const rows = (...quantities) => ({ data: quantities.map((qty) => ({ qty })) });
    for (const [second, count] of [
      [[2, 3], {}],
      [[1, 2], { total: 4 }],
      [[1, 2], {}],
    ]) {
      const table = await loadedFrom({ ...rows(1, 2), ...count }, { ...rows(...second), ...count });
      expect(column(table, 'qty')).to.eql([1, 2, ...second].map(String));
      expect(part(table, 'error').textContent).to.contain(CHANGED);
    }
  });

  it('takes one equal row under a steady total for a repeat only if it has a key', async () => {
    for (const key of ['qty', 'order_id']) {
      const rows = (...values) => ({ data: values.map((value) => ({ [key]: value, qty: value })), total: 4 });
      expect(!!part(await loadedFrom(rows(1, 2), rows(2, 3)), 'error')).to.equal(key === 'order_id');
    }
  });

  it('keeps another record with the same ID', async () => {
    const table = await loadedFrom(page([1, 2]), { data: [{ id: 2, qty: 5 }] });
    expect([column(table, 'qty'), part(table, 'error')]).to.eql([['1', '1', '5'], null]);
  });

  it('drops no row for a reference that it shares, and goes by rowKey', async () => {
    const logins = (...users) => ({ data: users.map((user_id) => ({ user_id, qty: 1 })), total: 4 });
    expect(column(await loadedFrom(logins(1, 2), logins(1, 3)), 'user_id')).to.eql(['1', '2', '1', '3']);
    const stock = (...skus) => ({ data: skus.map((item) => ({ item })) });
    const table = await tableOver(
      { '/v1/a': { ...stock('a', 'b'), next: '/v1/b' }, '/v1/b': stock('b', 'c') },
      { rowKey: 'item' },
    );
    expect(column(await press(table, 'Load more'), 'item')).to.eql(['a', 'b', 'c']);
  });

  it('says so when a record has moved and changed', async () => {
    const table = await loadedFrom(
      { data: [{ id: 2, name: 'b', qty: 5 }] },
      { data: [{ id: 2, name: 'b', qty: 6 }] },
    );
    expect(part(table, 'error').textContent).to.contain(CHANGED);
  });

  it('says so for a source that gives no total, and in its export', async () => {
    const all = Array.from({ length: 1500 }, (_, id) => ({ id }));
    const source = async ({ offset, limit }) => ({ rows: all.slice(offset && offset - 1).slice(0, limit) });
    const table = await tableWith({ source });
    table.shadowRoot.querySelector('.scroller').scrollTop = 5000;
    await eventually(() => expect(part(table, 'error').textContent).to.contain(CHANGED));
    expect((await linesOf(table)).at(-1)).to.contain('missing or repeated');
  });

  it('says so for a source too', async () => {
    const source = async ({ offset, limit }) => ({
      rows: Array.from({ length: limit }, (_, at) => ({ id: offset + at })),
      total: offset ? 1001 : 1000,
    });
    const table = await tableWith({ source });
    table.shadowRoot.querySelector('.scroller').scrollTop = 5000;
    await eventually(() => expect(part(table, 'error').textContent).to.contain(CHANGED));
  });
});
