import { expect } from 'chai';
import { html } from 'lit';
import { view } from 'lit-auto-view';
import { mount } from '../support/page.js';

/** How far from the left the first `character` of the page is drawn. */
function leftOf(page, character) {
  const walker = document.createTreeWalker(page, NodeFilter.SHOW_TEXT);
  while (!walker.nextNode().data.includes(character));
  const [range, at] = [new Range(), walker.currentNode.data.indexOf(character)];
  range.setStart(walker.currentNode, at);
  range.setEnd(walker.currentNode, at + 1);
  return range.getBoundingClientRect().left;
}
const rightToLeft = (content) => mount(html`<p dir="rtl">שלום ${content} עולם</p>`);

describe('direction', () => {
  for (const [value, as, left, right] of [
    ['-15', undefined, '-', '1'],
    [-15, undefined, '-', '1'],
    ['18:30', 'time', '6', 'P'],
    ['+1 555 0123', 'phone', '+', '3'],
    ['hi!', undefined, 'h', '!'],
  ]) {
    it(`keeps ${JSON.stringify(value)} in order in a right-to-left page`, () => {
      const page = rightToLeft(view(value, as));
      expect(leftOf(page, left)).to.be.below(leftOf(page, right));
    });
  }

  it('runs a right-to-left sentence of Latin words from the right', () => {
    const page = rightToLeft(view(['a', 'b', 'c'], { locale: 'ar' }));
    expect(leftOf(page, 'a')).to.be.above(leftOf(page, 'b'));
  });

  it('keeps an override inside its value', () => {
    const page = mount(html`${view('a\u202eb')} xy`);
    expect(leftOf(page, 'x')).to.be.below(leftOf(page, 'y'));
  });
});
