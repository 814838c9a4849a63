import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html, render } from 'lit';
import { definitionListFor, tableFor, view } from 'lit-auto-view';
import { definePresenter } from 'lit-auto-view/presenters';
import { part, settled, tableWith } from '../support/elements.js';
import { open, openAll } from '../support/opening.js';
import { cells, eventually, headings, mount, pairs, refuses, testViewer, texts } from '../support/page.js';

const range = (length, make = (index) => index) => Array.from({ length }, (_, index) => make(index));
const cellOf = (value, options) =>
  mount(tableFor([{ id: 1, it: value }], options)).querySelector('td[data-field=it]');
const opens = (...args) => !!cellOf(...args).querySelector('summary');
const ada = { name: 'Ada', street: '8 Mill Road' };

describe('a guessed cell', () => {
  it('shows a label, and builds its fields only while it is open', async () => {
    const cell = cellOf(ada);
    expect(cell.textContent).to.equal('Ada');
    expect(pairs(open(cell))).to.deep.equal([
      ['Name', 'Ada'],
      ['Street', '8 Mill Road'],
    ]);
    cell.querySelector('summary').click();
    await eventually(() => expect(cell.textContent).to.equal('Ada'));
  });

  it('opens by keyboard, and by its `open` property', async () => {
    const [first, second] = [cellOf(ada), cellOf(ada)];
    first.querySelector('summary').focus();
    await sendKeys({ press: 'Enter' });
    second.querySelector('details').open = true;
    await eventually(() => expect([first, second].map((cell) => pairs(cell).length)).to.deep.equal([2, 2]));
  });

  it('opens a list of labels to a table', () => {
    const cell = cellOf([
      { name: 'Bolt', qty: 6 },
      { name: 'Nut', qty: 2 },
    ]);
    expect(cell.textContent).to.equal('Bolt and Nut');
    expect(headings(open(cell))).to.deep.equal(['Name', 'Qty']);
    expect(texts(cell, 'td')).to.deep.equal(['Bolt', '6', 'Nut', '2']);
  });

  it('has no control when nothing is left out', () => {
    class Decimal {
      digits = [15];
      toString = () => '1.5';
    }
    const whole = [
      { name: 'Ada' },
      { first_name: 'Ada', last_name: 'Sample', note: null },
      { w: 2 },
      ['a'],
      new Decimal(),
    ];
    expect(whole.filter((value) => opens(value))).to.deep.equal([]);
  });

  it('opens for a label, a file or a promise at any depth of a short line', async () => {
    expect(openAll(cellOf({ w: 2, by: ada })).textContent).to.include('8 Mill Road');
    const file = cellOf({ filename: 'a.pdf', url: '/a.pdf', pages: 77 });
    expect(file.querySelector('summary a')).to.equal(null);
    expect([file.textContent, file.querySelector('summary').ariaLabel]).to.deep.equal(['a.pdf', 'Details']);
    expect(pairs(open(file)).at(-1)).to.deep.equal(['Pages', '77']);
    const promised = cellOf(Promise.resolve(ada));
    expect(promised.textContent).to.equal('Loading…');
    await eventually(() => expect(open(promised).textContent).to.include('8 Mill Road'));
  });

  it('opens past the limits on items, pairs and depth', () => {
    const numbers = cellOf(range(5000));
    expect(numbers.textContent).to.match(/99 and 4,900 more$/);
    expect(texts(open(numbers), 'li')).to.have.length(1000);
    expect(texts(openAll(numbers), 'li')).to.deep.equal(range(5000, String));
    expect(
      cells(openAll(cellOf(range(250, (w) => ({ w })))))
        .slice(-250)
        .flat(),
    ).to.deep.equal(range(250, String));
    expect(openAll(cellOf(range(30).reduce((a) => ({ a }), 'bottom'))).textContent).to.include('bottom');
    const wide = mount(definitionListFor(Object.fromEntries(range(1200, (index) => [`k${index}`, index]))));
    expect(pairs(open(wide)).at(-1)).to.deep.equal(['K1199', '1199']);
  });

  it('ends at a cycle', () => {
    const team = { name: 'Red', members: [] };
    team.members.push({ name: 'Ada', team });
    expect(openAll(cellOf(team)).textContent).to.include('Circular reference');
  });

  it('stays open, and up to date, when its table is drawn again', () => {
    const page = mount(tableFor([{ id: 1, to: ada }]));
    open(page);
    render(tableFor([{ id: 1, to: { ...ada, street: '9 Mill Road' } }]), page);
    expect(pairs(page).at(-1)).to.deep.equal(['Street', '9 Mill Road']);
  });

  it('costs only what it shows', () => {
    let reads = 0;
    const counted = (target) => new Proxy(target, { get: (...args) => (reads++, Reflect.get(...args)) });
    const shared = counted(Object.fromEntries(range(1000, (index) => [`k${index}`, index])));
    const page = mount(tableFor(range(200, (id) => ({ id, name: 'a', note: 'b', shared }))));
    expect(page.querySelectorAll('*').length).to.be.below(2000);
    const nested = range(4).reduce((inner) => counted(range(90, () => inner)), 1);
    reads = 0;
    expect(cellOf(nested).textContent).to.have.length(60);
    expect(reads).to.be.below(20_000);
  });
});

describe('what does not open', () => {
  it('is a single value, a named field, or a table with expand: false', () => {
    expect(mount(html`${view(ada)} ${view([ada, ada])}`).querySelector('summary')).to.equal(null);
    const closed = [
      { fields: ['it'] },
      { overrides: { it: 'guess' } },
      { overrides: { it: { block: (f) => f.text } } },
      { overrides: { it: { expand: false } } },
      { expand: false },
      { expand: true, overrides: { it: 'sentence' } },
    ];
    expect(closed.filter((options) => opens(ada, options))).to.deep.equal([]);
    const asked = [
      { overrides: { it: { label: 'To' } } },
      { fields: [{ name: 'it', expand: true }] },
      { fields: [{ name: 'it', expand: true, block: (f) => f.text }] },
      { fields: ['it'], expand: true },
      { expand: false, overrides: { it: { expand: true } } },
    ];
    expect(asked.filter((options) => !opens(ada, options))).to.deep.equal([]);
    refuses(() => tableFor([], { expand: 'no' }), 'bad-option', 'true or false');
  });

  it('is a label inside a long value of a named field', () => {
    const cell = cellOf({ note: 'long '.repeat(20), by: ada }, { fields: ['it'] });
    expect(openAll(cell).textContent).to.include('Ada').and.not.include('Mill');
  });

  it('is a value that the app’s rule shows, also inside a list that opens', () => {
    const viewer = testViewer();
    viewer.addRule(
      () => 'Card',
      (value) => value?.pan,
    );
    const card = { name: 'Visa', pan: 'x1' };
    expect(openAll(mount(viewer.tableFor([{ card, both: [card, ada] }]))).textContent)
      .to.include('8 Mill Road')
      .and.not.include('x1');
  });

  it('is what a presenter or a mask keeps back', () => {
    const presenter = definePresenter({
      for: 'User',
      global: false,
      fields: { name: true, city: true, card: { as: 'masked' } },
    });
    const user = { __typename: 'User', name: 'Ada', city: 'Oslo', card: 'x1', salary: 'x1' };
    const rows = [{ id: 1, team: { name: 'Red', password: 'x1', lead: user, members: [user] } }];
    expect(openAll(mount(testViewer({ presenters: [presenter] }).tableFor(rows))).innerHTML)
      .to.include('Oslo')
      .and.not.include('x1');
  });

  it('leaves an option called expand to an app’s formatter that has one', () => {
    const viewer = testViewer();
    viewer.defineFormatter('tree', (_, { options }) => `levels: ${options.expand}`);
    const page = mount(
      viewer.tableFor([{ a: ada, b: ada }], { overrides: { a: { as: 'tree', expand: 2 }, b: 'tree' } }),
    );
    expect(cells(page)).to.deep.equal([['levels: 2', 'levels: undefined']]);
  });
});

describe('in a windowed table', () => {
  it('a cell opens in a dialog, and deeper values open in place', async () => {
    const table = await tableWith({
      rows: range(500, (id) => ({ id, to: { name: `Depot ${id}`, lead: ada } })),
    });
    table.shadowRoot.querySelectorAll('summary')[2].click();
    await settled(table);
    const dialog = part(table, 'dialog');
    expect(table.shadowRoot.querySelector('td dl')).to.equal(null);
    expect(pairs(dialog)).to.deep.equal([
      ['Name', 'Depot 2'],
      ['Lead', 'Ada'],
    ]);
    expect(pairs(open(dialog)).at(-1)).to.deep.equal(['Street', '8 Mill Road']);
  });
});
