import { expect } from 'chai';
import fc from 'fast-check';
import { render } from 'lit';
import { anyValue } from '../support/hostile.js';
import { mount, testViewer } from '../support/page.js';

const FORMATTERS =
  `auto guess blank self text boolean date datetime time relative duration number delimited precision currency
  percentage human size phone link email image fileLink sentence list html table definitionList identifier enum masked json`.split(
    /\s+/,
  );
const OUR_TAGS =
  /^(a|bdi|br|code|dd|details|dl|dt|img|li|ol|pre|span|summary|table|tbody|td|th|thead|time|tr|ul)$/;

/** What a reader gets, with each image's alternative text. */
function wordsIn(page) {
  const copy = page.cloneNode(true);
  for (const image of copy.querySelectorAll('img')) image.replaceWith(image.alt);
  return copy.textContent;
}
const letters = (text) => text.replace(/[^\p{L}\p{N}]/gu, '');

describe('for any value', () => {
  for (const as of FORMATTERS) {
    it(`${as} never throws, mutates or runs data, and its text and markup agree`, () => {
      const viewer = testViewer({ now: 0 });
      const page = mount('');
      const property = fc.property(anyValue, (make) => {
        const value = make();
        const text = viewer.viewText(value, as);
        render(viewer.view(value, as), page);
        expect(text)
          .to.be.a('string')
          .and.not.match(/\[object |undefined|NaN|Invalid Date/);
        for (const node of page.querySelectorAll('*')) {
          if (as !== 'html') expect(node.localName).to.match(OUR_TAGS);
          expect(node.getAttributeNames().filter((name) => name.startsWith('on'))).to.deep.equal([]);
          const url = node.href || node.src;
          if (url) expect(url).to.match(/^(https?|mailto|tel):/);
        }
        // An opened value lays out the same fields at more length, so only closed ones are compared.
        if (!page.querySelector('details')) expect(letters(wordsIn(page))).to.equal(letters(text));
      });
      fc.assert(property, { seed: 20240301, numRuns: 250, includeErrorInReport: true });
      // The values are frozen, so a write would have thrown, and been reported.
      expect(
        viewer.errors.map(messageIn).filter((message) => /read.only|not extensible/.test(message)),
      ).to.deep.equal([]);
      expect([window.ran, {}.a]).to.deep.equal([undefined, undefined]);
    });
  }

  for (const as of ['table', 'definitionList']) {
    it(`${as} with overview never throws, and writes no object as text`, () => {
      const [viewer, page] = [testViewer({ now: 0 }), mount('')];
      const property = fc.property(anyValue, anyValue, (make, other) => {
        const record = (id) => ({ id, name: make(), status: other(), data: make(), total: other() });
        for (const value of [make(), [make(), other()], record(1), [record(1), record(2)]]) {
          render(viewer.view(value, { as, overview: true }), page);
          page.querySelector('summary')?.click();
          expect(page.textContent).to.not.match(/\[object |undefined|NaN|Invalid Date/);
        }
      });
      fc.assert(property, { seed: 20240301, numRuns: 150, includeErrorInReport: true });
    });
  }

  function messageIn(error) {
    try {
      return String(error.message);
    } catch {
      return '';
    }
  }
});
