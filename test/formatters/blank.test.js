import { expect } from 'chai';
import { html } from 'lit';
import { view } from 'lit-auto-view';
import { mount, shows, testViewer, texts } from '../support/page.js';

describe('blank', () => {
  shows(
    [null, undefined, NaN, new Date(NaN), ' \n\u00a0', [], new Set(), new Map(), {}].map((value) => [
      value,
      { as: 'currency', blank: '–' },
      '–',
    ]),
  );
  shows([
    [null, undefined, ''],
    [0, { blank: '–' }, '0'],
    [false, { blank: '–' }, 'No'],
    ['x', { as: 'blank', blank: '–' }, '–'],
    [null, { blank: '<b>x</b>' }, '<b>x</b>'],
  ]);

  it('takes sanitized markup from the translation', () => {
    const viewer = testViewer({
      translations: { en: { blank: '<em onclick="x()">~</em><script>x()</script>' } },
    });
    const page = mount(viewer.tableFor([{ a: null }, { a: '' }]));
    expect([...page.querySelectorAll('td > *')].map((node) => node.outerHTML)).to.deep.equal([
      '<em>~</em>',
      '<em>~</em>',
    ]);
    expect(viewer.viewText(null)).to.equal('~');
  });

  it('takes a template as the option', () => {
    expect(texts(mount(view(null, { blank: html`<i>none</i>` })), 'i')).to.deep.equal(['none']);
  });
});
