import { expect } from 'chai';
import { html } from 'lit';
import '/node_modules/axe-core/axe.min.js';
import { definePresenter } from 'lit-auto-view/presenters';
import { column, drawn, part, reply, settled } from '../support/elements.js';
import { openAll } from '../support/opening.js';
import { cells, eventually, pairs, testViewer, texts } from '../support/page.js';

const MASK = '••••••••';
const REPLY = {
  data: [
    { id: 1, city: 'Oslo', box: { name: 'Crate', w: 2 } },
    { id: 2, city: 'Lima', box: { name: 'Tin', w: 7 } },
  ],
  total: 40,
  paging: { next: 'abc' },
};

const explore = (value, properties) =>
  drawn(html`${Object.assign(document.createElement('x-explorer'), { value, ...properties })}`);
const find = (explorer, selector) => explorer.shadowRoot.querySelector(selector);
const tableOf = (explorer) => settled(find(explorer, 'x-table-for'));
const trail = (explorer) => texts(explorer.shadowRoot, '.trail > :not(span)');

function press(explorer, text) {
  [...explorer.shadowRoot.querySelectorAll('button')].find((button) => button.textContent === text).click();
  return settled(explorer);
}

function type(explorer, selector, value, event) {
  Object.assign(find(explorer, selector), { value }).dispatchEvent(new Event(event));
  return settled(explorer);
}

async function search(explorer, words) {
  await type(explorer, '[part=search]', words, 'input');
  await eventually(() => expect(find(explorer, '[aria-busy=true]')).to.equal(null));
  return texts(explorer.shadowRoot, 'li > button');
}

const rawOf = async (explorer) => JSON.parse(part(await press(explorer, 'JSON'), 'json').textContent);

describe('x-explorer', () => {
  it('shows the rows of a reply as a table, and what stood around them', async () => {
    const explorer = await explore(REPLY);
    expect(column(await tableOf(explorer), 'city')).to.deep.equal(['Oslo', 'Lima']);
    expect(part(explorer, 'status').textContent).to.equal('2 of 40 · Press a row to open it');
    expect(pairs(explorer.shadowRoot)).to.deep.equal([
      ['Total', '40'],
      ['Paging', 'Next: abc'],
    ]);
  });

  it('reads a script child, src and a provider', async () => {
    const child = await drawn(
      html`<x-explorer><script type="application/json">{"a": 1}</script></x-explorer>`,
    );
    const loaded = await drawn(html`<x-explorer src=${reply('{"a": {"b": 2}}')} path="a"></x-explorer>`);
    const provider = document.createElement('x-view-provider');
    provider.resource = { c: 3 };
    const provided = provider.appendChild(document.createElement('x-explorer'));
    await drawn(html`<x-view></x-view>${provider}`);
    await settled(provided);
    expect([child, loaded, provided].flatMap(({ shadowRoot }) => pairs(shadowRoot))).to.deep.equal([
      ['A', '1'],
      ['B', '2'],
      ['C', '3'],
    ]);
  });

  it('goes into a row by Enter or a click, on into a key, and back, keeping focus', async () => {
    const explorer = await explore(REPLY);
    const row = (await tableOf(explorer)).shadowRoot.querySelectorAll('[part=row]')[1];
    row.querySelector('summary').click();
    expect(explorer.path).to.equal(undefined);
    row.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, composed: true }));
    await press(await settled(explorer), 'Box');
    expect([explorer.path, trail(explorer)]).to.deep.equal(['data.1.box', ['All data', 'data', '1', 'box']]);
    expect(explorer.shadowRoot.activeElement.textContent).to.equal('box');
    await press(explorer, 'All data');
    part(await tableOf(explorer), 'cell').click();
    expect(explorer.path).to.equal('data.0');
  });

  it('goes into a record by its key', async () => {
    const explorer = await explore({ u1: { city: 'Oslo' }, u2: { city: 'Lima' } });
    part(await tableOf(explorer), 'cell').click();
    expect(explorer.path).to.equal('u1');
  });

  for (const [key, path] of [
    ['a.b', '"a.b"'],
    ['', '""'],
    ['say "x"', '"say \\"x\\""'],
    ['__proto__', '__proto__'],
  ]) {
    it(`reaches the key ${JSON.stringify(key)}`, async () => {
      const explorer = await explore({ [key]: 'here', other: 1 });
      expect(await search(explorer, 'HERE')).to.deep.equal([path]);
      await press(explorer, path);
      expect([explorer.path, find(explorer, '.body').textContent]).to.deep.equal([path, 'here']);
    });
  }

  it('names the missing key of a typed path, and offers the way back', async () => {
    const explorer = await type(await explore(REPLY), '[name=path]', 'paging.nxt.a', 'change');
    expect(part(explorer, 'error').textContent).to.contain('The path "paging.nxt.a" finds no "nxt"');
    await press(explorer, 'paging');
    expect([explorer.path, part(explorer, 'error')]).to.deep.equal(['paging', null]);
  });

  it('copies the path', async () => {
    const copied = [];
    navigator.clipboard.writeText = async (text) => copied.push(text);
    await press(await explore(REPLY, { path: 'data.0' }), 'Copy path');
    delete navigator.clipboard.writeText;
    expect(copied).to.deep.equal(['data.0']);
  });

  it('switches the part in view to JSON', async () => {
    expect(await rawOf(await explore(REPLY))).to.deep.equal(REPLY);
    expect(await rawOf(await explore(REPLY, { path: 'data.0.box' }))).to.deep.equal({ name: 'Crate', w: 2 });
  });

  it('tells blanks apart in cells, in lists and in opened values', async () => {
    const rows = [null, '', [], {}].map((a, id) => ({ id, a })).concat({ id: 4 });
    expect(column(await tableOf(await explore(rows)), 'a')).to.deep.equal(['null', '""', '[]', '{}', '']);
    expect(texts((await explore([null, '', [], {}])).shadowRoot, 'dd')).to.deep.equal([
      'null',
      '""',
      '[]',
      '{}',
    ]);
    const table = await tableOf(await explore([{ id: 1, box: { name: 'Tin', w: 1, a: null, b: [] } }]));
    expect(texts(openAll(table.shadowRoot), 'dd')).to.deep.equal(['Tin', '1', 'null', '[]']);
  });

  const Card = definePresenter({
    for: (value) => 'holder' in value,
    fields: { holder: true, number: { as: 'masked' }, spares: { each: 'masked' } },
  });
  const SECRETS = {
    'a name': [{ a: { password: 'hunter2' } }, 'a.password'],
    'a masked object': [{ credentials: { x: 'hunter2' }, b: 1 }, 'credentials.x'],
    'a pair': [{ a: { name: 'Authorization', value: 'hunter2' } }, 'a.value'],
    'a URL in a list': [['https://u:hunter2@example.com/'], '0'],
    'named tuples': [
      {
        columns: ['user', 'password'],
        data: [
          ['a', 'hunter2'],
          ['b', 'x'],
        ],
      },
      'data.0.1',
    ],
    'an undeclared field': [{ a: { holder: 'A', extra: 'hunter2' } }, 'a.extra'],
    'a field declared as masked': [{ a: { holder: 'A', number: 'hunter2' } }, 'a.number'],
    'items declared as masked': [{ a: { holder: 'A', spares: ['hunter2'] } }, 'a.spares.0'],
  };
  for (const [name, [value, secretPath]] of Object.entries(SECRETS)) {
    it(`keeps the secret of ${name} from paths, search and JSON`, async () => {
      for (const path of ['', secretPath]) {
        const explorer = await explore(value, { path, viewer: testViewer({ presenters: [Card] }) });
        expect(trail(explorer)[0]).to.equal('All data');
        expect(openAll(explorer.shadowRoot).textContent).not.to.contain('hunter2');
        expect(JSON.stringify(await rawOf(explorer))).not.to.contain('hunter2');
        expect(await search(explorer, 'hunter2')).to.deep.equal([]);
        expect(part(explorer, 'status').textContent).to.equal('No matches');
      }
    });
  }

  it('finds a key, and shows its mask', async () => {
    const explorer = await explore({ a: { password: 'hunter2' } });
    await search(explorer, 'passw');
    expect(texts(explorer.shadowRoot, 'li')).to.deep.equal([`a.password${MASK}`]);
  });

  it('marks cycles and getters that throw', async () => {
    const value = {
      get bad() {
        throw new Error('no');
      },
    };
    value.self = value;
    const explorer = await explore(value, { viewer: testViewer() });
    const shown = ['⚠ Cannot be shown', '↻ Circular reference'];
    expect(texts(explorer.shadowRoot, 'dd')).to.deep.equal(shown);
    expect(Object.values(await rawOf(explorer))).to.deep.equal(shown);
    expect(await search(explorer, 'self')).to.deep.equal(['self']);
  });

  for (const width of [1, 2, 6, 14])
    it(`lets the page have turns in a search of records with ${width} fields`, async () => {
      let [reads, most] = [0, 0];
      const record = Object.fromEntries(Array.from({ length: width }, (_, at) => [`f${at}`, at]));
      Object.defineProperty(record, 'f0', { get: () => ++reads });
      const explorer = await explore({ a: 1, b: { c: { d: Array(2000).fill(record) } } });
      // On this clock, each record takes a millisecond.
      performance.now = () => reads;
      const { postMessage } = MessagePort.prototype;
      let before = reads;
      const note = () => ([most, before] = [Math.max(most, reads - before), reads]);
      MessagePort.prototype.postMessage = function (message) {
        note();
        postMessage.call(this, message);
      };
      try {
        expect(await search(explorer, 'none')).to.deep.equal([]);
      } finally {
        delete performance.now;
        MessagePort.prototype.postMessage = postMessage;
      }
      note();
      expect(most).to.be.within(1, 20);
    });

  it('masks a long list of texts item by item, as the search comes to them', async () => {
    let reads = 0;
    const texts = Array.from({ length: 6000 }, (_, at) => `db://app:hunter2@host${at}`);
    const list = Object.defineProperty(texts, 3001, { get: () => (reads++, 'last') });
    for (const value of [list, { a: 1, b: { list }, passwords: Array(6000).fill('hunter2') }]) {
      const explorer = await explore(value);
      reads = 0;
      expect(await search(explorer, `${MASK}@host`)).to.have.length(100);
      expect(reads).to.equal(0);
      expect(await search(explorer, 'hunter2')).to.deep.equal([]);
      expect(await search(explorer, 'last')).to.have.length(1);
      await search(explorer, '');
      expect(openAll(explorer.shadowRoot).textContent).to.not.include('hunter2');
      expect((await press(explorer, 'JSON')).shadowRoot.textContent)
        .to.include(MASK)
        .and.not.include('hunter2');
    }
  });

  it('windows 100,000 records, and searches to their end', async () => {
    const explorer = await explore({ data: Array.from({ length: 1e5 }, (_, id) => ({ id, tag: `t${id}` })) });
    expect(cells((await tableOf(explorer)).shadowRoot).length).to.be.within(5, 100);
    expect(await search(explorer, 't99999')).to.deep.equal(['data.99999.tag']);
    expect(await search(explorer, 'tag')).to.have.length(100);
    await press(explorer, 'and more');
    await eventually(() => expect(texts(explorer.shadowRoot, 'li')).to.have.length(200));
  });

  it('opens a long list a stretch at a time', async () => {
    const { shadowRoot } = await explore(Array.from({ length: 450 }, (_, index) => index));
    expect([pairs(shadowRoot).length, texts(shadowRoot, 'summary')]).to.deep.equal([100, ['and 350 more']]);
    expect(pairs(openAll(shadowRoot)).at(-1)).to.deep.equal(['449', '449']);
  });

  for (const scheme of ['light', 'dark']) {
    it(`has no axe violation in ${scheme}`, async () => {
      Object.assign(document.documentElement.style, { colorScheme: scheme, background: 'Canvas' });
      const value = { ...REPLY, next: null };
      const explorers = [
        await explore(value),
        await explore(value, { path: 'data.0.no' }),
        await press(await explore(value), 'JSON'),
        await explore(value),
      ];
      openAll(explorers[1].shadowRoot);
      await search(explorers[3], 'o');
      const { violations } = await window.axe.run(explorers);
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.deep.equal([]);
    });
  }
});
