import { expect } from 'chai';
import { column, part, settled, tableWith } from '../support/elements.js';
import { eventually } from '../support/page.js';

const rowsFrom = (...ids) => ids.map((id) => ({ id }));
const idsOf = (table) => column(table, 'id').map(Number);

describe('a source whose cursor repeats', () => {
  const loops = {
    'at once': [{ start: [[1, 2], 'a'], a: [[1, 2], 'a'] }, [1, 2]],
    'on the second page': [{ start: [[1, 2], 'a'], a: [[3], 'a'] }, [1, 2, 3]],
    'in a circle': [{ start: [[1], 'a'], a: [[2], 'b'], b: [[1], 'a'] }, [1, 2]],
  };
  for (const [way, [pages, ids]] of Object.entries(loops))
    it(`${way} stops with a message, and so does its export`, async () => {
      const source = async ({ cursor }) => {
        const [given, at] = pages[cursor?.at ?? 'start'];
        return { rows: rowsFrom(...given), cursor: { at } };
      };
      const table = await tableWith({ source });
      expect(idsOf(table)).to.eql(ids);
      expect(part(table, 'error').textContent).to.contain('leads back');
      expect(await table.toCSV().catch(({ message }) => message)).to.contain('leads back');
    });

  it('stops although its rows have changed a little', async () => {
    let age = 0;
    for (const id of ['id', 'order_id']) {
      const table = await tableWith({
        source: async () => ({ rows: [{ [id]: 1, age: age++ }], cursor: 'a' }),
      });
      expect(column(table, id)).to.eql(['1']);
      expect(part(table, 'error').textContent).to.contain('leads back');
    }
  });

  it('goes on while only its first row is the same', async () => {
    const source = async ({ offset }) => ({
      rows: offset < 6 ? [{ n: 'ok' }, { n: offset }] : [],
      cursor: 'scroll',
    });
    expect(column(await tableWith({ source }), 'n')).to.have.length(6);
  });

  it('goes on while its rows do', async () => {
    const source = async ({ offset }) => ({ rows: offset < 3 ? rowsFrom(offset) : [], cursor: 'scroll' });
    const table = await tableWith({ source });
    expect([idsOf(table), part(table, 'error')]).to.eql([[0, 1, 2], null]);
  });
});

describe('a source that fails after some rows', () => {
  it('keeps them, shows why, and can be tried again', async () => {
    let isDown = true;
    const source = async ({ offset }) => {
      if (offset && isDown) return { rows: [], errors: [{ message: 'Rate limit exceeded' }] };
      return { rows: offset < 4 ? rowsFrom(offset, offset + 1) : [] };
    };
    const table = await tableWith({ source });
    expect(idsOf(table)).to.eql([0, 1]);
    expect(part(table, 'error').textContent).to.contain('Rate limit exceeded');
    isDown = false;
    part(table, 'error').querySelector('button').click();
    await eventually(async () => expect(idsOf(await settled(table))).to.eql([0, 1, 2, 3]));
  });
});

describe('a message that quotes a secret', () => {
  const KEY = '9f8e7d6c5b4a39281706f5e4d3c2b1a0';
  const answering = (detail) => () => Response.json({ detail }, { status: 401 });
  const ways = {
    'after the word for it': { src: '/a', request: answering(`Invalid API key: ${KEY}`) },
    'from the URL': { src: `/a?api_key=${KEY}`, request: answering(`We do not know ${KEY}`) },
    'in what a source throws': {
      source: () => Promise.reject(new Error(`401 for https://example.com/?api_key=${KEY}`)),
    },
  };
  for (const [way, properties] of Object.entries(ways))
    it(`is masked ${way}`, async () => {
      expect(part(await tableWith(properties), 'error').textContent)
        .to.contain('••••')
        .and.not.contain(KEY);
    });
});
