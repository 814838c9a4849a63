import { expect } from 'chai';
import { shows, testViewer } from '../support/page.js';

const value = { a: [1, 'two', null, {}, []], b: { c: new Date(0), d: false } };

describe('json', () => {
  shows([
    [value, 'json', JSON.stringify(value, null, 2)],
    [value, { as: 'json', indent: 0 }, JSON.stringify(value)],
    [
      { big: 12345678901234567890n, map: new Map([['k', new Set([1])]]) },
      { as: 'json', indent: 0 },
      '{"big":12345678901234567890,"map":{"k":[1]}}',
    ],
    [{ user: { password: 'x1' } }, { as: 'json', indent: 0 }, '{"user":{"password":"••••••••"}}'],
  ]);

  it('marks a cycle and a throwing getter', () => {
    const loop = {
      get bad() {
        throw new Error('no');
      },
    };
    loop.me = loop;
    expect(JSON.parse(testViewer().viewText(loop, 'json'))).to.deep.equal({
      bad: '⚠ Cannot be shown',
      me: '↻ Circular reference',
    });
  });
});
