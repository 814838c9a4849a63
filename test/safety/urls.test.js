import { expect } from 'chai';
import { tableFor, view } from 'lit-auto-view';
import { mount, testViewer } from '../support/page.js';

const REFUSED = [
  'javascript:a()',
  ' \x01JAVA\nSCRIPT:a()',
  'vbscript:a',
  'data:text/html,a',
  'file:///a',
  `blob:${location.origin}/a`,
];

describe('URLs and attributes', () => {
  it('leave the text of a refused URL', () => {
    for (const to of REFUSED) {
      const viewer = testViewer();
      const page = mount([
        viewer.view('text', { to }),
        viewer.view('text', { to, method: 'post' }),
        viewer.view(to, 'image'),
        viewer.view({ url: to }, 'fileLink'),
      ]);
      expect(page.querySelector('a, form, img')).to.equal(null);
      expect(page.textContent).to.equal(`texttext${to}${to}`);
      expect(viewer.errors.map(({ code }) => code)).to.deep.equal(Array(4).fill('refused'));
    }
  });

  it('allow web, mail, phone and relative URLs', () => {
    for (const to of [
      'https://example.com/',
      'HTTP://example.com/',
      'mailto:a@example.com',
      'tel:123',
      '/a:b',
      '?q=a:b',
      'page',
      '#top',
    ]) {
      expect(mount(view('text', { to })).querySelector('a').getAttribute('href')).to.equal(to);
    }
  });

  it('cannot be given handlers, documents or unvetted URLs through attrs', () => {
    const attrs = {
      onclick: 'a()',
      ONFOCUS: 'a()',
      '@click': 'a',
      '.innerHTML': '<b>',
      'a b': 1,
      srcdoc: '<b>',
      href: REFUSED[0],
      srcset: 'a',
      ping: '/a',
      style: 'background:url(/a)',
    };
    const viewer = testViewer();
    const link = mount(viewer.view('text', { to: '/safe', attrs: { ...attrs, rel: 'me' } })).querySelector(
      'a',
    );
    expect(Object.fromEntries([...link.attributes].map(({ name, value }) => [name, value]))).to.deep.equal({
      part: 'link',
      href: '/safe',
      rel: 'me',
    });
    expect(viewer.errors).to.have.length(10);
    const cell = mount(viewer.tableFor([{ a: 1 }], { overrides: { a: { attrs } } })).querySelector('td');
    expect(cell.getAttributeNames()).to.deep.equal(['data-field', 'class']);
  });

  it('are vetted in every row of a custom formatter', () => {
    const viewer = testViewer();
    viewer.defineFormatter('raw', {
      prepare: (_, { tag }) => ({ text: String, content: (href) => tag('a', { href }, 'go') }),
    });
    const page = mount(viewer.tableFor(['/a', REFUSED[0], '/b'], { fields: [{ name: 'value', as: 'raw' }] }));
    expect([...page.querySelectorAll('a')].map((link) => link.getAttribute('href'))).to.deep.equal([
      '/a',
      null,
      '/b',
    ]);
  });

  it('keep a key as it is in data-field', () => {
    const key = '"><b x="${a}&amp; lit$1$';
    expect(mount(tableFor([{ [key]: 1 }])).querySelector('td').dataset.field).to.equal(key);
  });
});
