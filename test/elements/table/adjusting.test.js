import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '/node_modules/axe-core/axe.min.js';
import { part, settled, tableWith } from '../../support/elements.js';
import { eventually } from '../../support/page.js';
import { all, box, numbered } from '../../support/scrolling.js';

const people = (count) => numbered(count, (at) => ({ name: `Name ${at}`, city: 'Oslo', age: 20 + at }));
const fieldsOf = (table) => all(table, 'th').map((heading) => heading.dataset.field);
const heading = (table, name) => all(table, `th[data-field=${name}]`)[0];
const control = (table, label) => all(table, `[aria-label="${label}"]`)[0];
const said = (table) => all(table, '.announcer')[0].textContent;
const boxes = (table) => all(table, '[popover] input');

async function adjustable(properties) {
  const table = await tableWith({ rows: people(3), adjustable: true, sortable: true, ...properties });
  const events = [];
  table.addEventListener('view-state', ({ detail }) => {
    events.push(detail.state.columns);
    table.state = detail.state;
  });
  const press = (target) => (target.click(), settled(table));
  const key = async (name) => (await sendKeys({ press: name }), settled(table));
  return { table, events, press, key };
}

const middle = (node) =>
  [box(node).x + box(node).width / 2, box(node).y + box(node).height / 2].map(Math.round);

async function drag(table, node, distance, beforeDrop) {
  const [x, y] = middle(node);
  await sendMouse({ type: 'move', position: [x, y] });
  await sendMouse({ type: 'down' });
  for (const share of [0.5, 1])
    await sendMouse({ type: 'move', position: [x + Math.round(distance * share), y] });
  await beforeDrop?.();
  await sendMouse({ type: 'up' });
  await settled(table);
}

describe('an adjustable table', () => {
  for (const [dir, sign, wider, count] of [
    ['ltr', 1, 'ArrowRight', 3],
    ['rtl', -1, 'ArrowLeft', 300],
  ]) {
    it(`resizes by mouse and by keyboard (${dir}, ${count} rows)`, async () => {
      const { table, events, key } = await adjustable({
        dir,
        rows: people(count),
        options: { overrides: { name: { width: 100 } } },
      });
      const handle = control(table, 'Name: Width');
      await drag(table, handle, sign * 60);
      expect(box(heading(table, 'name')).width).to.be.closeTo(160, 1);
      handle.focus();
      await key(wider);
      expect([said(table), handle.ariaValueNow]).to.eql(['Name: Width, 170', '170']);
      await key('Enter');
      await drag(table, handle, sign * -90);
      expect(events.map((columns) => columns[0]?.width)).to.eql([160, 170, undefined, 40]);
    });

    it(`moves a dragged heading, and does not sort by it (${dir})`, async () => {
      const { table, events } = await adjustable({ dir, rows: people(count) });
      const button = heading(table, 'name').querySelector('button');
      await drag(table, button, middle(heading(table, 'city'))[0] - middle(button)[0]);
      expect([fieldsOf(table), table.sort, said(table)]).to.eql([
        ['id', 'city', 'name', 'age'],
        [],
        'Name: 3 of 4',
      ]);
      await drag(table, button, 0);
      expect(table.sort).to.have.length(1);
      expect(events[0]).to.eql([{ field: 'city' }, { field: 'name' }]);
    });
  }

  for (const [style, distance] of [
    [{ transform: 'scale(.5)' }, 80],
    [{ zoom: 1.5 }, 90],
  ])
    it(`keeps an edge under the pointer with ${JSON.stringify(style)}`, async () => {
      const { table } = await adjustable({ options: { overrides: { id: { width: 100 } } } });
      Object.assign(table.parentElement.style, style);
      const before = box(heading(table, 'id')).width;
      await drag(table, control(table, 'ID: Width'), distance);
      expect(box(heading(table, 'id')).width - before).to.be.closeTo(distance, 1);
    });

  it('resizes by touch', async () => {
    const { table, events } = await adjustable({ fields: ['id', { name: 'name', width: 100 }] });
    for (const [type, clientX] of [
      ['pointerdown', 0],
      ['pointermove', 30],
      ['pointerup', 30],
    ])
      control(table, 'Name: Width').dispatchEvent(
        new PointerEvent(type, { clientX, pointerType: 'touch', bubbles: true, composed: true }),
      );
    expect(events).to.eql([[{ field: 'name', width: 130 }]]);
  });

  it('calls a drag off on Escape', async () => {
    const { table, events, key } = await adjustable();
    await drag(table, control(table, 'Name: Width'), 50, () => key('Escape'));
    expect([events, table.state.columns]).to.eql([[], []]);
  });

  it('moves and pins by keyboard, keeps the focus, and resets', async () => {
    const { table, events, key, press } = await adjustable();
    part(table, 'columns').focus();
    await key('Enter');
    control(table, 'Name: Move down').focus();
    for (let times = 0; times < 3; times++) await key('Enter');
    expect([fieldsOf(table), events.length]).to.eql([['id', 'city', 'age', 'name'], 2]);
    await sendKeys({ down: 'Shift' });
    await key('Tab');
    await key('Tab');
    await sendKeys({ up: 'Shift' });
    await key(' ');
    expect([fieldsOf(table)[0], said(table)]).to.eql(['name', 'Name: Pinned, 1 of 4']);
    expect(table.shadowRoot.activeElement.ariaPressed).to.equal('true');
    expect((await window.axe.run(table)).violations.map(({ id }) => id)).to.eql([]);
    await press(all(table, '[popover] button')[0]);
    expect([fieldsOf(table), events.at(-1)]).to.eql([['id', 'name', 'city', 'age'], []]);
    await key('Escape');
    expect(boxes(table)).to.have.length(0);
  });

  it('hides all but the last column, and shows one that the page hid', async () => {
    const { table, events, press } = await adjustable({
      fields: ['name', 'city', { name: 'age', hidden: true }],
    });
    await press(part(table, 'columns'));
    await press(boxes(table)[0]);
    await press(boxes(table)[1]);
    expect([fieldsOf(table), said(table)]).to.eql([['city'], 'Name: Hidden']);
    await press(boxes(table)[2]);
    expect(events.at(-1)).to.eql([
      { field: 'name', hidden: true },
      { field: 'age', hidden: false },
    ]);
  });

  it('lists a column that comes late, and keeps the layout of one that has gone', async () => {
    const { table, events, press } = await adjustable({ rows: [{ id: 1, name: 'Ann' }] });
    await press(part(table, 'columns'));
    await press(boxes(table)[1]);
    await settled(Object.assign(table, { rows: [{ id: 1, age: 30, city: 'Oslo' }] }));
    await press(control(table, 'City: Pinned'));
    expect(events).to.have.length(2);
    await settled(Object.assign(table, { rows: people(1) }));
    expect(fieldsOf(table)).to.eql(['city', 'id', 'age']);
  });

  it('copes with 500 columns, in a short state and a list that fits the viewport', async () => {
    const row = Object.fromEntries(Array.from({ length: 500 }, (_, at) => [`c${at}`, at]));
    const { table, events, press } = await adjustable({ rows: numbered(20).map(() => ({ ...row })) });
    await press(part(table, 'columns'));
    await press(control(table, 'C499: Pinned'));
    expect([fieldsOf(table)[0], events]).to.eql(['c499', [[{ field: 'c499', pinned: true }]]]);
    await eventually(() => {
      const { left, right, bottom } = box(part(table, 'popover'));
      expect([left >= 0, right <= innerWidth, bottom <= innerHeight]).to.eql([true, true, true]);
    });
  });
});
