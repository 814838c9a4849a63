import { expect } from 'chai';
import { html } from 'lit';
import { tableFor, view, viewText } from 'lit-auto-view';
import { cells, mount, pairs, shows, testViewer, texts } from '../support/page.js';

describe('auto', () => {
  shows([
    ['2024-03-01', undefined, 'Mar 1, 2024'],
    ['2024-03-01T18:30:00Z', undefined, 'Mar 1, 2024, 10:30 AM'],
    ['2024-03-01 18:30:00', undefined, 'Mar 1, 2024, 6:30 PM'],
    ['2024-03-01 18:30:00.123456+00', undefined, 'Mar 1, 2024, 10:30 AM'],
    ...[
      '2024-02-30',
      'Room 12',
      '04 - 555 010 22',
      '03/04/2024',
      '2024-03',
      '2024-03-01T25:00',
      '0001-01-01T00:00:00Z',
      '0000-00-00',
      '48213',
      '1e5',
      '18:30',
      'true',
    ].map((text) => [text, undefined, text]),
    [new Date('2024-03-01T18:30:00Z'), undefined, 'Mar 1, 2024, 10:30 AM'],
    [true, undefined, 'Yes'],
    [48213, undefined, '48,213'],
    [['a', 'b', 'c'], undefined, 'a, b, and c'],
    [new Set([1, 2]), undefined, '1 and 2'],
    [new Uint8Array([1, 2, 3]), undefined, '1, 2, and 3'],
    [new ArrayBuffer(1999), undefined, '2 kB'],
    [new TypeError('no luck'), undefined, 'TypeError: no luck'],
    [new URL('https://example.com/a'), undefined, 'https://example.com/a'],
    [new File(['x'], 'notes.txt'), undefined, 'notes.txt'],
    [/a+/g, undefined, '/a+/g'],
    [Symbol('draft'), undefined, 'Symbol(draft)'],
    [1.23456, { precision: 2 }, '1.23'],
    ['words', { precision: 2 }, 'words'],
  ]);

  it('links whole URLs and addresses, and nothing else', () => {
    const href = (value) => mount(view(value)).querySelector('a')?.getAttribute('href');
    expect(href('https://example.com/?q=1')).to.equal('https://example.com/?q=1');
    for (const url of ['https://a-1.b.example/%', 'http://localhost:80', 'https://xn--bcher-kva.example'])
      expect(href(url), url).to.equal(url);
    for (const url of [
      'https://example.com:x/',
      'https://a.0x100000000/',
      'https://1.2.3.999/',
      'https://a%.com/',
    ])
      expect(href(url), url).to.equal(undefined);
    expect(href('ada@example.com')).to.equal('mailto:ada@example.com');
    for (const text of [
      'see https://example.com',
      'ftp://example.com',
      '/posts/1',
      'logo@2x.png',
      'lit@3.3.3',
      'http://',
    ]) {
      expect(href(text), text).to.equal(undefined);
    }
  });

  it('does not ask urlFor about a URL', () => {
    const viewer = testViewer({ urlFor: (record) => `/posts/${record.id}` });
    expect(mount(viewer.view('https://example.com/')).querySelector('a').href).to.equal(
      'https://example.com/',
    );
  });

  it('loads images only when asked to', () => {
    const url = `${location.origin}/api/reply/a.png`;
    expect(mount(view(url)).querySelector('img')).to.equal(null);
    expect(mount(tableFor([{ url }], { images: true })).querySelector('td img').src).to.equal(url);
  });

  it('never calls a function found in data', () => {
    let calls = 0;
    const launch = () => calls++;
    expect(viewText({ launch, then: launch, toJSON: launch })).to.equal(
      'Launch: ƒ launch()\nThen: ƒ launch()\nTo JSON: ƒ launch()',
    );
    expect(calls).to.equal(0);
  });

  it('shows a template, and a copy of a node', () => {
    const node = mount(html`<i>old</i>`).firstElementChild;
    const page = mount(view([html`<b>new</b>`, node]));
    expect(texts(page, 'b, i')).to.deep.equal(['new', 'old']);
    expect(page.contains(node)).to.equal(false);
    expect(viewText([html`<b title=${'x'}>new</b>`, node])).to.equal('new and old');
  });

  it('shows a Map as a list of fields, or of pairs when its keys are objects', () => {
    expect(
      pairs(
        mount(
          view(
            new Map([
              ['name', 'Depot'],
              [7, true],
            ]),
          ),
        ),
      ),
    ).to.deep.equal([
      ['Name', 'Depot'],
      ['7', 'Yes'],
    ]);
    expect(cells(mount(view(new Map([[{ name: 'Depot' }, 3]]))))).to.deep.equal([['Depot', '3']]);
  });

  it('shows records with no labels as a table, and with labels as a sentence', () => {
    expect(cells(mount(view([{ w: 2 }, { w: 3 }])))).to.deep.equal([['2'], ['3']]);
    expect(
      viewText([
        { name: 'Depot', w: 2 },
        { name: 'Dock', w: 3 },
      ]),
    ).to.equal('Depot and Dock');
  });

  shows([
    [[1.234, 2], { precision: 1 }, '1.2 and 2.0'],
    [new String('abc'), undefined, 'abc'],
    [new WeakMap(), undefined, 'WeakMap'],
  ]);
});
