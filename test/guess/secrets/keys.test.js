import { expect } from 'chai';
import { html } from 'lit';
import { drawn, part, reply, settled, tableWith } from '../../support/elements.js';
import { openAll } from '../../support/opening.js';
import { eventually, headings, mount, pairs, testViewer, texts } from '../../support/page.js';

const URL_KEY = 'amqp://app:hunter2@mq/a';
const MASKED = 'amqp://app:••••••••@mq/a';

/** All that a reader can see or hear. */
function wordsIn(root) {
  const labels = (node) => [node.title, node.ariaLabel, node.abbr, node.value, node.dataset?.heading];
  const inner = (node) => [labels(node), node.shadowRoot && wordsIn(node.shadowRoot)];
  return [root.textContent, [...root.querySelectorAll('*')].map(inner)].join(' ');
}

const explore = (value, properties) =>
  drawn(html`${Object.assign(document.createElement('x-explorer'), { value, ...properties })}`);

describe('a secret in a key', () => {
  const row = { name: 'Ash', [URL_KEY]: 1, queues: { [URL_KEY]: { name: 'Q', size: 2 } } };

  it('is masked in headings, terms, lines and JSON', () => {
    const { view, viewText } = testViewer();
    expect(headings(mount(view([{ [URL_KEY]: 1 }], 'table')))).to.deep.equal([MASKED]);
    expect(pairs(mount(view({ [URL_KEY]: 1 })))).to.deep.equal([[MASKED, '1']]);
    expect(viewText({ 'https://a.example/?token=abc123xyz': 1 })).to.equal(
      'https://a.example/?token=••••••••: 1',
    );
    expect(JSON.parse(viewText({ [URL_KEY]: 1 }, 'json'))).to.deep.equal({ [MASKED]: 1 });
    for (const value of [row, [row, row], new Map([[URL_KEY, 1]]), { [URL_KEY]: row, [`${URL_KEY}b`]: row }])
      for (const as of [undefined, 'table', 'list', 'json'])
        expect(viewText(value, as) + wordsIn(mount(view(value, as)))).to.not.include('hunter2');
  });

  it('is shown if masking is off', () => {
    expect(testViewer({ sensitiveFields: () => false }).viewText({ [URL_KEY]: 1 })).to.equal(`${URL_KEY}: 1`);
  });

  for (const overview of [false, true])
    it(`is masked in ${overview ? 'an overview' : 'a table'} and its export`, async () => {
      const table = await tableWith({
        rows: [row, { ...row, name: 'Elm' }],
        sort: [{ field: URL_KEY, direction: 'ascending' }],
        filters: [{ field: URL_KEY, min: 1 }],
        ...{ overview, sortable: true, filterable: true, adjustable: true, summaries: true },
      });
      part(table, 'columns').click();
      part(table, 'open')?.click();
      await openAll((await settled(table)).shadowRoot);
      expect(wordsIn(table.shadowRoot)).to.include(MASKED).and.not.include('hunter2');
      expect(await table.toCSV({ nested: 'columns' }))
        .to.include(`Queues: ${MASKED}`)
        .and.not.include('hunter2');
    });

  it('is masked in the explorer, which still tells two such keys apart', async () => {
    const explorer = await explore({ a: 1, [URL_KEY]: { n: 1 }, 'amqp://app:hunter22@mq/a': { m: 2 } });
    const { shadowRoot } = explorer;
    expect(texts(shadowRoot, 'dt')).to.deep.equal(['A', MASKED, MASKED]);
    expect(wordsIn(shadowRoot)).to.not.include('hunter2');
    shadowRoot.querySelectorAll('dt button')[1].click();
    await settled(explorer);
    expect([explorer.path, pairs(shadowRoot)]).to.deep.equal([`"${MASKED} (3)"`, [['M', '2']]]);
    expect(wordsIn(shadowRoot)).to.not.include('hunter2');
    explorer.path = '';
    shadowRoot.querySelector('[aria-pressed]').click();
    expect(wordsIn((await settled(explorer)).shadowRoot)).to.not.include('hunter2');
    for (const [value, count] of [
      ['amqp', 2],
      ['hunter', 0],
    ]) {
      Object.assign(part(explorer, 'search'), { value }).dispatchEvent(new Event('input'));
      await settled(explorer);
      await eventually(() => expect(texts(shadowRoot, 'li')).to.have.length(count));
      expect(texts(shadowRoot, 'li').join()).to.not.include('hunter2');
    }
  });
});

describe('a password in a message', () => {
  it('is masked when a next link fails', async () => {
    const next = `http://app:hunter2@${location.host}/api/rows`;
    const table = await tableWith({
      src: reply(JSON.stringify({ data: [{ id: 1 }], next })),
      paging: 'auto',
    });
    const { message } = await table.toCSV().catch((error) => error);
    expect(message).to.include('The request failed').and.not.include('hunter2');
    expect(wordsIn((await settled(table)).shadowRoot)).to.not.include('hunter2');
  });

  it('is masked when a source, a getter or a path fails', async () => {
    const fail = () => {
      throw new Error(`No ${URL_KEY}`);
    };
    expect(part(await tableWith({ source: fail }), 'error').textContent).to.include(`No ${MASKED}`);
    const faulty = Object.defineProperty({}, 'a', { get: fail, enumerable: true });
    expect(wordsIn(mount(testViewer().view(faulty)))).to.include(`No ${MASKED}`);
    const rows = { [URL_KEY]: [], 'https://a.example/?token=abc123xyz': [] };
    for (const element of [await tableWith({ rows, path: 'x' }), await explore(rows, { path: 'x' })])
      expect(part(element, 'error').textContent).to.equal(
        `The path "x" finds no "x". Choose from: ${MASKED}, https://a.example/?token=••••••••.`,
      );
  });
});
