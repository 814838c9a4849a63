import { expect } from 'chai';
import { view, viewText } from 'lit-auto-view';
import { mount, testViewer, texts } from '../support/page.js';

describe('list', () => {
  it('is a ul, or an ol', () => {
    expect(texts(mount(view(new Set([true, 48213]), 'list')), 'ul > li')).to.deep.equal(['Yes', '48,213']);
    expect(texts(mount(view([1], { as: 'list', ordered: true, each: 'currency' })), 'ol > li')).to.deep.equal(
      ['$1.00'],
    );
    expect(viewText(['a', 'b'], 'list')).to.equal('a\nb');
  });

  it('can be the default for lists', () => {
    expect(texts(mount(testViewer({ defaultListFormatter: 'list' }).view(['a', 'b'])), 'li')).to.deep.equal([
      'a',
      'b',
    ]);
  });
});
