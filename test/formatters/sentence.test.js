import { expect } from 'chai';
import { view, viewText } from 'lit-auto-view';
import { mount, shows, testViewer, texts } from '../support/page.js';

describe('sentence', () => {
  shows([
    [['a'], 'sentence', 'a'],
    [['a', null, 'b'], 'sentence', 'a and b'],
    [['a', null], { as: 'sentence', blank: '–' }, 'a and –'],
    [['a', 'b', 'c'], { as: 'sentence', type: 'disjunction' }, 'a, b, or c'],
    [['a', 'b', 'c'], { locale: 'de' }, 'a, b und c'],
    [['Ana', 'Inés'], { locale: 'es' }, 'Ana e Inés'],
    [['a', 'b', 'c'], { wordsConnector: '; ', lastWordConnector: ' & ' }, 'a; b & c'],
    [['a', 'b'], { twoWordsConnector: ' + ' }, 'a + b'],
    [[1, 2], { each: 'currency' }, '$1.00 and $2.00'],
    [[{ w: 2, h: 3 }], 'sentence', 'W: 2, H: 3'],
    [['a', ['b', 'c']], 'sentence', 'a and (b and c)'],
    ['abc', 'sentence', 'abc'],
  ]);

  it('keeps the markup of its items', () => {
    const tags = [
      { name: 'a', url: '/a' },
      { name: 'b', url: '/b' },
    ];
    expect(texts(mount(view(tags, { as: 'sentence', each: { as: 'link' } })), 'a')).to.deep.equal(['a', 'b']);
  });

  it('can show a generator twice', () => {
    const letters = (function* () {
      yield* 'ab';
    })();
    expect([viewText(letters), viewText(letters)]).to.deep.equal(['a and b', 'a and b']);
  });

  it('marks a generator that fails, every time', () => {
    const failing = (function* () {
      yield 1;
      throw new Error('no');
    })();
    const viewer = testViewer();
    expect([viewer.viewText(failing, 'sentence'), viewer.viewText(failing, 'sentence')]).to.deep.equal(
      Array(2).fill('⚠ Cannot be shown'),
    );
  });
});
