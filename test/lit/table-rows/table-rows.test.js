import { expect } from 'chai';
import fc from 'fast-check';
import { html, render } from 'lit';
import { cache } from 'lit/directives/cache.js';
import { tableFor } from 'lit-auto-view';
import { cells, eventually, mount, pause, testViewer } from '../../support/page.js';

const markup = (root) => root.innerHTML.replace(/<!--.*?-->/g, '');
const picture = () => new Blob(['x'], { type: 'image/png' });
const read = (url) =>
  fetch(url).then(
    (response) => response.text(),
    () => 'released',
  );

describe('drawing a table again', () => {
  it('gives the same markup as drawing it once', () => {
    const value = fc.constantFrom(
      null,
      'word',
      'other word',
      '<b>(x)</b>',
      -1,
      'a@example.com',
      '+b@example.com',
      'https://example.com/',
      '2024-03-01',
      '2025-03-01',
      ['a', 'a@example.com'],
      { note: 'long '.repeat(20) },
      html`<i>own</i>`,
    );
    const rows = fc.array(fc.record({ a: value, b: value }, { requiredKeys: [] }), { maxLength: 4 });
    const property = fc.property(fc.array(rows, { minLength: 2, maxLength: 5 }), (steps) => {
      const page = document.createElement('div');
      for (const step of steps) {
        const fresh = document.createElement('div');
        for (const target of [page, fresh]) render(tableFor(step, { empty: 'None' }), target);
        expect(markup(page)).to.equal(markup(fresh));
      }
    });
    fc.assert(property, { seed: 4, numRuns: 150 });
  });

  it('keeps the focus of a link that changes, and what was typed in a block', () => {
    const overrides = { id: { block: () => html`<input>` } };
    const table = (...rows) => tableFor(rows, { overrides });
    const page = mount(table({ id: 1, email: 'a@example.com' }));
    page.querySelector('input').value = 'typed';
    page.querySelector('a').focus();
    render(table({ id: 1, email: 'b@example.com' }, { id: 2, email: 'c@example.com' }), page);
    expect(document.activeElement.href).to.equal('mailto:b@example.com');
    expect([...page.querySelectorAll('input')].map((input) => input.value)).to.deep.equal(['typed', '']);
  });

  it('calls a listener in a block on the host', () => {
    const [host, page, heard] = [{}, mount(), []];
    function listener() {
      heard.push(this);
    }
    const block = () => html`<button @click=${listener}>Go</button>`;
    const container = page.appendChild(document.createElement('div'));
    const renderBefore = container.appendChild(document.createElement('hr'));
    render(tableFor([{ id: 1 }], { overrides: { id: { block } } }), container, { host, renderBefore });
    page.querySelector('button').click();
    expect(heard).to.have.ordered.members([host]);
  });

  it('releases what a cell holds when its row or its table goes', async () => {
    const table = (rows) => tableFor(rows, { overrides: { photo: 'image' } });
    const rows = [{ photo: picture() }, { photo: picture() }];
    const page = mount(table(rows));
    const urls = [...page.querySelectorAll('img')].map(({ src }) => src);
    render(table(rows.slice(0, 1)), page);
    expect(await Promise.all(urls.map(read))).to.deep.equal(['x', 'released']);
    render('gone', page);
    expect(await read(urls[0])).to.equal('released');
  });

  it('catches up on a promise that settled while the table was put away', async () => {
    let settle;
    const rows = [{ total: new Promise((resolve) => (settle = resolve)) }];
    const table = html`${tableFor(rows)}`;
    const page = mount(cache(table));
    render(cache(html`away`), page);
    settle(7);
    await pause();
    render(cache(table), page);
    await eventually(() => expect(cells(page)).to.deep.equal([['7']]));
  });

  it('recovers from a block that Lit could not draw', () => {
    const { tableFor } = testViewer();
    const block = (f) => (f.value === 'bad' ? html`<b .innerHTML=${Symbol()}></b>` : f.content);
    const table = (...names) => tableFor(names, { overrides: { value: { block } } });
    const page = mount(table('a', 'b'));
    expect(() => render(table('c', 'bad', 'd'), page)).to.throw(TypeError);
    render(table('a', 'b', 'e'), page);
    expect(cells(page)).to.deep.equal([['a'], ['b'], ['e']]);
  });
});
