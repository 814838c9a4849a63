import { expect } from 'chai';
import { html } from 'lit';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { createViewer } from 'lit-auto-view';
import '/node_modules/axe-core/axe.min.js';
import { tableWith } from '../../support/elements.js';
import { eventually, mount } from '../../support/page.js';
import { after, all, box, numbered } from '../../support/scrolling.js';

const linked = (length) => numbered(length, (at) => ({ name: `N${at + 1}`, site: 'https://example.com/' }));
const focused = (table) => table.shadowRoot.activeElement;
const text = (table) => focused(table).textContent;

/** Presses keys such as `Shift+ArrowDown`, one after another. */
async function keys(table, ...chords) {
  for (const chord of chords) {
    const [press, ...held] = chord.split('+').reverse();
    for (const down of held) await sendKeys({ down });
    await after(table, () => sendKeys({ press: press.replace('Space', ' ') }));
    for (const up of held) await sendKeys({ up });
  }
}

/** A navigable table between two buttons, entered by Tab. */
async function entered(properties) {
  mount(html`<button>Before</button>`).firstElementChild.focus();
  const table = await tableWith({ navigable: true, ...properties });
  mount(html`<button>After</button>`);
  await keys(table, 'Tab');
  return table;
}

async function copied(table) {
  const data = {};
  const read = ({ clipboardData }) => {
    for (const type of ['plain', 'html']) data[type] = clipboardData.getData(`text/${type}`);
  };
  await sendKeys({ down: 'Control' });
  // This listener must come after the table's own.
  addEventListener('keydown', () => addEventListener('copy', read, { once: true }), { once: true });
  await sendKeys({ press: 'c' });
  await sendKeys({ up: 'Control' });
  await after(table, () => {});
  return data;
}

describe('navigable', () => {
  it('is one tab stop, whose controls are entered and left', async () => {
    const rows = linked(300).map((row) => ({ ...row, note: 'Long words. '.repeat(6) }));
    const table = await entered({
      rows,
      sortable: true,
      fields: ['id', 'site', { name: 'note', width: 60 }],
    });
    expect(text(table)).to.equal('1');
    await keys(table, 'ArrowRight', 'Enter');
    expect(focused(table).localName).to.equal('a');
    await keys(table, 'Escape', 'Tab');
    expect(document.activeElement.textContent).to.equal('After');
    await keys(table, 'Shift+Tab');
    expect([focused(table).localName, focused(table).dataset.field]).to.deep.equal(['td', 'site']);
    await keys(table, 'Shift+Tab');
    expect(document.activeElement.textContent).to.equal('Before');
  });

  it('opens rows with Enter, and selects and sorts with Space', async () => {
    const table = await entered({ rows: linked(5), selectable: true, sortable: true });
    const opened = [];
    table.addEventListener('view-row', ({ detail }) => opened.push(detail.key));
    await keys(table, 'Space', 'ArrowDown', 'Enter', 'ArrowDown', 'Shift+Space');
    expect([opened, table.selection]).to.deep.equal([[2], [1, 2, 3]]);
    await keys(table, 'PageUp', 'ArrowUp', 'Space');
    expect(table.sort).to.deep.equal([{ field: 'id', direction: 'ascending' }]);
  });

  for (const [dir, forward] of [
    ['ltr', 'ArrowRight'],
    ['rtl', 'ArrowLeft'],
  ])
    it(`reaches undrawn rows and columns, ${dir}`, async () => {
      const cells = (row) =>
        Object.fromEntries(Array.from({ length: 80 }, (_, at) => [`c${at}`, `r${row}c${at}`]));
      const table = await entered({ rows: numbered(400, cells), dir });
      await keys(table, forward, 'ArrowDown');
      expect(text(table)).to.equal('r1c0');
      await keys(table, 'Control+End');
      await eventually(() => expect(text(table)).to.equal('r399c79'));
      const [cell, view] = [box(focused(table)), box(table)];
      expect([cell.left >= view.left, cell.right <= view.right, cell.bottom <= view.bottom]).to.deep.equal([
        true,
        true,
        true,
      ]);
      await keys(table, 'Home');
      await eventually(() => expect(text(table)).to.equal('400'));
    });

  it('keeps its cell through scrolling and new rows', async () => {
    const rows = linked(5000);
    const table = await entered({ rows });
    await keys(table, 'ArrowRight', 'ArrowDown');
    await after(table, (scroller) => (scroller.scrollTop = 50_000));
    await keys(table, 'ArrowDown');
    expect(text(table)).to.equal('N3');
    await keys(table, 'Shift+ArrowDown');
    await after(table, () => (table.rows = [{ id: 0, name: 'New' }, ...structuredClone(rows)]));
    expect([text(table), (await copied(table)).plain]).to.deep.equal(['N4', 'N3\nN4']);
  });

  it("waits for a server's rows", async () => {
    const rows = linked(5000);
    const source = async ({ offset, limit }) => ({ rows: rows.slice(offset, offset + limit), total: 5000 });
    const table = await entered({ source });
    await keys(table, 'ArrowRight', 'Control+ArrowDown');
    await eventually(() => expect(text(table)).to.equal('N5000'));
  });

  it('copies undrawn rows, with masks kept and formulas inert', async () => {
    const table = await entered({ rows: numbered(500, () => ({ sum: '=1<2', password: 'hunter-22' })) });
    await keys(table, 'Shift+ArrowRight', 'Shift+ArrowDown');
    expect(all(table, '[aria-selected]').length).to.equal(4);
    expect(await copied(table)).to.deep.equal({
      plain: "1\t'=1<2\n2\t'=1<2",
      html: "<table><tr><td>1</td><td>'=1&#60;2</td></tr><tr><td>2</td><td>'=1&#60;2</td></tr></table>",
    });
    await keys(table, 'Control+a');
    const lines = (await copied(table)).plain.split('\n');
    expect([lines.length, lines[0], lines[500]]).to.deep.equal([
      501,
      'ID\tSum\tPassword',
      "500\t'=1<2\t••••••••",
    ]);
    await keys(table, 'Escape');
    expect(all(table, '[aria-selected]')).to.deep.equal([]);
  });

  it('follows the mouse, and extends with Shift', async () => {
    const table = await entered({ rows: linked(5) });
    const click = (at) => {
      const { left, top } = box(all(table, 'td[data-field=name]')[at]);
      return after(table, () =>
        sendMouse({ type: 'click', position: [Math.ceil(left) + 5, Math.ceil(top) + 9] }),
      );
    };
    await click(1);
    await sendKeys({ down: 'Shift' });
    await click(3);
    await sendKeys({ up: 'Shift' });
    expect([text(table), (await copied(table)).plain]).to.deep.equal(['N4', 'N2\nN3\nN4']);
  });

  it('has no axe violation, and leaves no trace when it is switched off', async () => {
    const table = await entered({ rows: linked(300), selectable: true, selection: [1], sortable: true });
    await keys(table, 'Shift+End');
    expect((await window.axe.run(table)).violations.map(({ id }) => id)).to.deep.equal([]);
    await after(table, () => Object.assign(table, { navigable: false, selection: [] }));
    expect(all(table, '[role=grid], table [tabindex], [aria-selected]')).to.deep.equal([]);
  });
});

describe('a pinned column', () => {
  for (const [dir, back, width] of [
    ['ltr', 'ArrowLeft', 20],
    ['rtl', 'ArrowRight', 80],
  ])
    it(`scrolls the others back when the keys go sideways to it (${dir}, ${width} columns)`, async () => {
      const cells = () =>
        Object.fromEntries(Array.from({ length: width }, (_, at) => [`c${at}`, 'Some words']));
      const options = { overrides: { id: { pinned: true } } };
      const table = await entered({ rows: numbered(50, cells), dir, options });
      const [scroller] = all(table, '.scroller');
      for (const key of [`Control+${back}`, 'Home']) {
        await keys(table, 'End', key);
        expect([text(table), Math.abs(scroller.scrollLeft)]).to.deep.equal(['1', 0]);
      }
      await after(table, () => (scroller.scrollLeft = dir === 'rtl' ? -200 : 200));
      await keys(table, 'ArrowDown');
      expect([text(table), Math.abs(scroller.scrollLeft)]).to.deep.equal(['2', 200]);
    });
});

describe('a copy', () => {
  it('keeps the lines of a cell', async () => {
    expect(await copied(await entered({ rows: [{ street: '8 Mill Road\nLeeds' }] }))).to.deep.equal({
      plain: '"8 Mill Road\nLeeds"',
      html: '<table><tr><td>8 Mill Road<br style="mso-data-placement:same-cell">Leeds</td></tr></table>',
    });
  });

  it('leaves negative amounts bare, and no formula', async () => {
    const texts = ['-CA$4.50', '-4E-20', '-A1', '-CA$4', '-2+3', '-4E-2+cmd|x'];
    const table = await entered({
      rows: [
        {
          a: -4.5,
          b: -4e-20,
          c: -4.5,
          d: -4,
          e: -1,
          ...Object.fromEntries(texts.map((one, at) => [`t${at}`, one])),
        },
      ],
      fields: [
        { name: 'a', as: 'currency', currency: 'CAD' },
        'b',
        { name: 'c', as: 'currency', currency: 'CHF' },
        { name: 'd', as: 'currency', currency: 'CAD', precision: 0 },
        { name: 'e', block: () => '-1+1' },
        ...texts.map((_, at) => `t${at}`),
      ],
    });
    await keys(table, 'Shift+End');
    expect((await copied(table)).plain.split('\t')).to.deep.equal([
      ...['-CA$4.50', '-4E-20', '-CHF\u00a04.50', "'-CA$4", "'-1+1"],
      ...['-CA$4.50', '-4E-20', "'-A1", "'-CA$4", "'-2+3", "'-4E-2+cmd|x"],
    ]);
  });

  for (const [count, plain] of [
    [3, 'ID\n1\n2\n3'],
    [4, 'ID\n1\n2\n3\nand 1 more'],
  ])
    it(`counts no heading against limits.rows (${count} rows)`, async () => {
      const table = await entered({ rows: numbered(count), viewer: createViewer({ limits: { rows: 3 } }) });
      await keys(table, 'Control+a');
      expect((await copied(table)).plain).to.equal(plain);
    });
});

describe('marked cells', () => {
  const records = (count = 5) =>
    Array.from({ length: count }, (_, at) => ({ name: `r${at}`, id: at, rank: (at * 2) % 5 }));
  const without = (rows, name) => structuredClone(rows).filter((row) => row.name !== name);

  /** A table in which the names of r1 to r3 are marked. */
  async function marked(properties) {
    const table = await entered({ fields: ['name', 'rank'], ...properties });
    await keys(table, 'ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown');
    return table;
  }

  async function expectMarks(table, names, plain = names.join('\n')) {
    await eventually(
      () => expect(all(table, '[aria-selected]').map((cell) => cell.textContent)).to.deep.equal(names),
      5000,
    );
    expect((await copied(table)).plain).to.equal(plain);
  }

  for (const [gone, left] of [
    ['r0', ['r1', 'r2', 'r3']],
    ['r1', ['r2', 'r3']],
    ['r2', ['r1', 'r3']],
    ['r3', ['r1', 'r2']],
  ])
    it(`stay with their records when ${gone} goes`, async () => {
      const table = await marked({ rows: records() });
      await after(table, () => (table.rows = without(records(), gone)));
      await expectMarks(table, left);
    });

  it('follow copies that have no key, and a change in place', async () => {
    const rows = records().map(({ name }) => ({ name }));
    const table = await marked({ rows });
    await after(table, () => (table.rows = without(rows, 'r2')));
    await expectMarks(table, ['r1', 'r3']);
    await after(table, () => (table.rows.splice(2, 0, { name: 'new' }), table.refresh()));
    await expectMarks(table, ['r1', 'r3']);
  });

  it('follow a sort, a search and a filter, and come back after them', async () => {
    const table = await marked({ rows: records(), filters: [{ field: 'rank', max: 9 }] });
    for (const [change, names] of [
      [{ sort: 'rank' }, ['r3', 'r1', 'r2']],
      [{ search: 'r1' }, ['r1']],
      [{ search: '', filters: [{ field: 'rank', max: 3 }] }, ['r3', 'r1']],
      [{ sort: [], filters: [] }, ['r1', 'r2', 'r3']],
    ]) {
      await after(table, () => Object.assign(table, change));
      await expectMarks(table, names);
    }
  });

  it('stay when the reader presses a heading to sort', async () => {
    const table = await marked({ rows: records(), sortable: true });
    const { left, top } = box(all(table, '[part=sort]')[1]);
    await after(table, () =>
      sendMouse({ type: 'click', position: [Math.ceil(left) + 5, Math.ceil(top) + 5] }),
    );
    await expectMarks(table, ['r3', 'r1', 'r2']);
  });

  it('extend from their far end after a change', async () => {
    const table = await marked({ rows: records() });
    await after(table, () => (table.rows = without(records(), 'r2')));
    await keys(table, 'Shift+ArrowDown');
    await expectMarks(table, ['r1', 'r3', 'r4']);
  });

  it('are found far down a long table', async () => {
    const table = await marked({ rows: records(100_000) });
    await after(table, () => Object.assign(table, { rows: without(table.rows, 'r2'), sort: '-id' }));
    await expectMarks(table, [], 'r3\nr1');
  });

  for (const [count, plain] of [
    [5, 'r1\nr3'],
    [5000, 'r1\nr3\nand more'],
  ])
    it(`follow a server's ${count} rows, and say if one may be on another page`, async () => {
      let rows = records(count);
      const source = ({ offset, limit }) => ({
        rows: rows.slice(offset, offset + limit),
        total: rows.length,
      });
      const table = await marked({ source });
      rows = without(rows, 'r2');
      await after(table, () => table.refresh());
      await expectMarks(table, ['r1', 'r3'], plain);
    });
});
