import { expect } from 'chai';
import { html } from 'lit';
import { column, drawn, part, settled, tableWith } from '../support/elements.js';
import { eventually } from '../support/page.js';

/** A URL that a browser may cache, and whose `visit` counts the requests that reached the server. */
const counter = (query) => `/api/visits?${new URLSearchParams({ key: Math.random(), ...query })}`;
const visits = (table) => column(table, 'visit');
const press = (table, text) => {
  [...table.shadowRoot.querySelectorAll('button')].find((one) => one.textContent === text).click();
  return settled(table);
};
const shows = (read, expected) => eventually(() => expect(read()).to.deep.equal(expected), 5000);

for (const [name, headers] of [
  ['max-age', { 'cache-control': 'max-age=60' }],
  ['only Last-Modified', { 'last-modified': 'Fri, 01 Mar 2019 00:00:00 GMT' }],
])
  describe(`a reply with ${name}`, () => {
    const cached = (query) => counter({ headers: JSON.stringify(headers), ...query });

    for (const tag of ['x-view', 'x-definition-list-for', 'x-table-for', 'x-explorer'])
      it(`is asked for again by refresh() in <${tag}>`, async () => {
        const path = tag === 'x-table-for' ? 'data' : 'data.0';
        const element = await drawn(
          html`${Object.assign(document.createElement(tag), { src: cached(), path })}`,
        );
        const visit = () => element.shadowRoot.querySelector(':is(td, dd)').textContent;
        for (const expected of ['2', '3']) {
          element.refresh();
          await shows(visit, expected);
        }
      });

    it('comes from the cache in a first load, or if request says so', async () => {
      const src = cached();
      await tableWith({ src });
      const table = await tableWith({ src: cached() });
      table.refresh();
      await shows(() => visits(table), ['2']);
      expect(visits(await settled(Object.assign(table, { src })))).to.deep.equal(['1']);
      const forced = await tableWith({ src, request: { cache: 'force-cache' } });
      forced.refresh();
      expect(await forced.toCSV()).to.equal('Visit\r\n1\r\n');
      await shows(() => forced.shadowRoot.querySelector('.frame').ariaBusy, 'false');
      expect(visits(forced)).to.deep.equal(['1']);
    });

    it('is asked for again as a further page, loaded before the refresh or after it', async () => {
      const src = cached({ next: cached({ next: cached() }) });
      await (await tableWith({ src, paging: 'auto' })).toCSV();
      const table = await press(await tableWith({ src, paging: 'auto', request: fetch }), 'Load more');
      table.refresh();
      await shows(() => visits(table), ['2', '2']);
      expect(visits(await press(table, 'Load more'))).to.deep.equal(['2', '2', '2']);
    });

    it('is asked for again by Try again', async () => {
      const table = await tableWith({ src: cached({ first: '{"da' }) });
      expect(visits(await press(table, 'Try again'))).to.deep.equal(['2']);
      const paged = await tableWith({ src: cached({ next: cached({ first: '{"a":1}' }) }), paging: 'auto' });
      expect(!!part(await press(paged, 'Load more'), 'error')).to.equal(true);
      expect(visits(await press(paged, 'Try again'))).to.deep.equal(['1', '2']);
    });
  });
