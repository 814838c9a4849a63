import { expect } from 'chai';
import { render } from 'lit';
import { definitionListFor, tableFor, view, viewText } from 'lit-auto-view';
import { cells, headings, mount, testViewer, texts } from '../support/page.js';

const range = (length, make = (index) => index) => Array.from({ length }, (_, index) => make(index));
function* endless() {
  for (let n = 0; ; n++) yield n;
}

describe('limits', () => {
  it('stop nesting at 8 levels', () => {
    const nested = range(20).reduce((a) => ({ a }), 1);
    expect(viewText(nested)).to.equal('A: A: (A: (A: (A: (A: (A: (A: … Nested too deeply))))))');
    expect(testViewer({ limits: { depth: 1 } }).viewText(nested)).to.equal('A: … Nested too deeply');
  });

  it('mark a cycle, and not a value that only comes twice', () => {
    const shared = { w: 1 };
    const root = { left: shared, right: shared };
    root.me = root;
    expect(viewText(root)).to.equal('Left: W: 1\nRight: W: 1\nMe: ↻ Circular reference');
  });

  it('stop a sentence or list at 100 items', () => {
    expect(viewText(range(1000))).to.match(/^0, 1, .*, 98, 99 and 900 more$/);
    expect(viewText(new Set(range(1101)), 'list')).to.match(/\n99\nand 1,001 more$/);
    expect(viewText(endless())).to.match(/, 99 and more$/);
    expect(testViewer({ limits: { items: 2 }, locale: 'pl' }).viewText(range(7))).to.equal(
      '0, 1 i jeszcze 5',
    );
  });

  it('stop at 10,000 values inside one value', () => {
    const wide = range(7).reduce((inner) => range(50, () => inner), 'x');
    for (const text of [
      viewText(wide, 'sentence'),
      viewText(wide, 'json'),
      mount(view({ wide })).textContent,
    ]) {
      expect(text.split('x').length).to.be.within(5000, 10_500);
      expect(text).to.match(/and \d+ more/);
    }
  });

  it('give each cell of the outermost table its own allowance', () => {
    const rows = range(3, () => ({ tags: ['a', 'b', 'c'] }));
    expect(cells(mount(testViewer({ limits: { values: 2 } }).tableFor(rows))).flat()).to.deep.equal(
      Array(3).fill('a, b and 1 more'),
    );
  });

  it('stop at 1,000 columns', () => {
    const record = Object.fromEntries(range(1200, (index) => [`k${index}`, 1]));
    const page = mount(tableFor([record]));
    expect(headings(page)).to.have.length(1000);
    expect(texts(page, '.view-limit')).to.deep.equal(['Columns: and 200 more']);
    expect(texts(mount(definitionListFor(record)), '.view-limit')).to.deep.equal(['and 200 more']);
  });

  it('stop tableFor at 50,000 rows, and point to the element', () => {
    const lines = viewText(range(50_010), { as: 'table', overrides: { value: { footer: 'count' } } }).split(
      '\n',
    );
    expect(lines.slice(-3)).to.deep.equal([
      '49,999',
      '50,010',
      'and 10 more. Use <x-table-for> to show every row.',
    ]);
    expect(texts(mount(testViewer({ limits: { rows: 2 } }).tableFor(endless())), 'td')).to.deep.equal([
      '0',
      '1',
      'and more. Use <x-table-for> to show every row.',
    ]);
  });

  it('stop markup at 1 MB', () => {
    expect(viewText(`<b>${'a'.repeat(2 ** 20)}`, 'html').slice(-14)).to.equal('aaa and 3 more');
  });

  // A pattern that backtracks would take hours on these, and the test would time out.
  it('read a 1 MB string in linear time, as a value and as a key', () => {
    const FORMATTERS = [
      undefined,
      'date',
      'duration',
      'number',
      'phone',
      'link',
      'email',
      'image',
      'fileLink',
      'enum',
      'boolean',
      'html',
      { truncate: 5 },
      { images: true },
    ];
    const viewer = testViewer();
    for (const [start, unit] of [
      ['', 'a'],
      ['', '1'],
      ['', ' '],
      ['', 'aA'],
      ['', 'a.'],
      ['a@', 'a.'],
      ['https://', 'a/'],
      ['/', '?'],
      ['P', '1'],
      ['2024-', '0'],
      ['a', '\u0301'],
      ['', '&'],
      ['', '('],
    ]) {
      const text = `${start}${unit.repeat(1e6 / unit.length)}!`;
      for (const as of FORMATTERS) {
        expect(viewer.viewText(text, as)).to.be.a('string');
        render(viewer.view(text, as), document.createElement('div'));
      }
      expect(viewer.viewText([{ [text]: 5 }], 'table')).to.have.length.above(1e6);
    }
  }).timeout(120_000);
});
