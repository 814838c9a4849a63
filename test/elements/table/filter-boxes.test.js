import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { violations } from '../../support/axe.js';
import { column, settled, tableWith } from '../../support/elements.js';
import { chips, choicesIn, enter, ids, openFilter, rowsOf } from '../../support/filters.js';
import { eventually, testViewer, texts } from '../../support/page.js';

/** A table of one column, with its filter open. */
async function opened(name, values, { as, others, ...properties } = {}) {
  const options = { overrides: { [name]: as ?? {} } };
  const table = await tableWith({
    rows: rowsOf(name, values, others),
    filterable: true,
    options,
    ...properties,
  });
  const form = await openFilter(table, name);
  const [from, to] = form.querySelectorAll('input');
  return { table, form, from, to };
}

const USD = { others: { currency: 'USD' } };

describe('a range’s boxes', () => {
  it('keep a value that came without the focus while a server’s table is drawn again', async () => {
    const source = async () => ({ rows: rowsOf('at', ['2024-01-01', '2024-01-05']), total: 2 });
    const table = await tableWith({ source, filterable: true });
    const from = (await openFilter(table, 'at')).querySelector('input');
    Object.assign(from, { value: '2024-01-02' }).dispatchEvent(new Event('input'));
    table.requestUpdate();
    await eventually(() => expect(table.filters).to.eql([{ field: 'at', min: '2024-01-02' }]), 3000);
  });

  for (const [name, values, options, typed, max, chip] of [
    ['a', [0.1, 0.45, 0.9], { as: { as: 'percentage', ratio: true } }, '50', 0.5, '≤ 50%'],
    ['a', [0.01, 0.07, 0.9], { as: { as: 'number', style: 'percent' } }, '7 %', 0.07, '≤ 7%'],
    ['a', [10, 45, 90], { as: 'percentage' }, '50', 50, '≤ 50%'],
    ['price_cents', [1000, 4500, 9000], USD, '50', 5000, '≤ $50.00'],
    ['price_micros', [1e6, 4.5e6, 9e6], USD, '$5.10', 5_100_000, '≤ $5.10'],
    ['a', [1000, 4500, 9000], { as: { as: 'currency', minorUnits: true } }, 'USD 50', 5000, '≤ $50.00'],
    ['wait_ms', [10_000, 45_000, 90_000], {}, '50', 50_000, '≤ 50 sec'],
    ['wait_ms', [10_000, 45_000, 90_000], {}, '1 min 5s', 65_000, '≤ 1 min, 5 sec'],
    ['wait_minutes', [10, 45, 190], {}, '2 hours', 120, '≤ 2 hr'],
    ['size_bytes', [10e6, 45e6, 9e9], {}, '50', 50e6, '≤ 50 MB'],
    ['size_bytes', [10e6, 45e6, 9e9], {}, '1.5gb', 1.5e9, '≤ 1.5 GB'],
    ['a', [1e6, 2e6, 9e6], { as: 'human' }, '2.5 million', 2.5e6, '≤ 2.5 million'],
    ['a', [1.5, 6.25, 70], { locale: 'de' }, '6,5', 6.5, '≤ 6,5'],
    ['a', [1.5, 6.25, 70], { locale: 'de' }, '6.5', 6.5, '≤ 6,5'],
    ['a', [1.5, 600, 7000], { locale: 'de' }, '1.200', 1200, '≤ 1200'],
    ['a', [1.5, 600, 7000], {}, '1,200', 1200, '≤ 1200'],
    ['a', [1.5, 600, 70_000], { locale: 'fr' }, '1 200,5', 1200.5, '≤ 1\u202f200,5'],
    ['a', [1.5, 6.25, 70], { locale: 'ar-EG' }, '٦٫٥', 6.5, '≤ ٦٫٥'],
    ['a', [-9, -6.25, 70], {}, '−.5', -0.5, '≤ -0.5'],
    ['a', ['1.5', '6.25', '70'], { locale: 'de' }, '6,5', 6.5, '≤ 6.5'],
    [
      'a',
      [1n, 9007199254740993n, 9007199254740994n],
      {},
      '9007199254740993',
      '9007199254740993',
      '≤ 9,007,199,254,740,993',
    ],
  ])
    it(`take ${typed} for ${max} under ${name} with ${JSON.stringify(options)}`, async () => {
      const { table, to } = await opened(name, values, options);
      await enter(table, to, typed);
      expect([table.filters, ids(table), chips(table)]).to.eql([[{ field: name, max }], [0, 1], [chip]]);
      // What the box then holds means the same.
      to.blur();
      table.requestUpdate();
      await settled(table);
      await enter(table, to, to.value);
      expect([table.filters, to.ariaInvalid]).to.eql([[{ field: name, max }], null]);
    });

  for (const locale of 'en de de-CH fr es pt ru pl tr hi ja ko zh he fa ar-EG'.split(' '))
    it(`read what the cells show in ${locale}`, async () => {
      for (const as of [
        'number',
        'human',
        'size',
        { as: 'size', base: 1024 },
        { as: 'percentage', ratio: true },
        { as: 'currency', currency: 'EUR', currencySign: 'accounting' },
        { as: 'currency', currency: 'JPY', minorUnits: true },
        { as: 'duration', unit: 'second' },
      ]) {
        const { table, from, to } = await opened('a', [-45_678.5, 45.25, 1_234_567], { as, locale });
        for (const [id, text] of column(table, 'a').entries()) {
          await enter(table, from, text);
          await enter(table, to, text);
          expect([ids(table), to.ariaInvalid], `${text} as ${JSON.stringify(as)}`).to.eql([[id], null]);
        }
        table.remove();
      }
    });

  it('say what a bare number counts, where the cells have several units', async () => {
    const { form, to } = await opened('size_bytes', [900, 45e6, 9e9], {
      filters: [{ field: 'size_bytes', max: 5e7 }],
    });
    expect([choicesIn(form), to.value, to.placeholder]).to.eql([['From MB', 'To MB'], '50', '9 GB']);
  });

  it('learn the unit of an app’s formatter from its cells', async () => {
    const viewer = testViewer();
    viewer.addRule(
      (value) => `$${(value / 100).toFixed(2)}`,
      (_, { field }) => field === 'a',
    );
    const { table, to } = await opened('a', [1000, 4500, 9000], { viewer });
    await enter(table, to, '50');
    expect([ids(table), chips(table)]).to.eql([[0, 1], ['≤ $50.00']]);
  });

  it('learn it from a block too', async () => {
    const { table, to } = await opened('a', [0.1, 0.45, 0.9], {
      as: { block: ({ value }) => `${Math.round(value * 100)}%` },
    });
    await enter(table, to, '50');
    expect([ids(table), chips(table), to.placeholder]).to.eql([[0, 1], ['≤ 50%'], '90%']);
  });

  it('keep a row that an app’s formatter rounds into the range', async () => {
    const viewer = testViewer();
    viewer.addRule(
      (value) => `$${value.toFixed(2)}`,
      (_, { field }) => field === 'a',
    );
    const { table, to } = await opened('a', [1, 2.004, 2.006], { viewer });
    expect(ids(await enter(table, to, '2'))).to.eql([0, 1]);
  });

  it('are not offered where an app’s formatter shows words, or converts to another unit', async () => {
    for (const [values, show, labels] of [
      [[200, 201, 404], (code) => (code < 300 ? 'OK' : 'Missing'), ['OK 2', 'Missing 1']],
      [
        [1, 10, 100].map((count) => count * 2 ** 20),
        (bytes) => `${bytes / 2 ** 20} MB`,
        ['1 MB 1', '10 MB 1', '100 MB 1'],
      ],
      [[600, 1200], (seconds) => `${seconds / 60} min`, ['10 min 1', '20 min 1']],
    ]) {
      const viewer = testViewer();
      viewer.addRule(show, (_, { field }) => field === 'a');
      expect(choicesIn((await opened('a', values, { viewer })).form)).to.eql(labels);
    }
  });

  for (const text of ['ten', '1,2,3', '1.234,5', '5 kB', '2024-03-01', '-', '1e999'])
    it(`flag ${text}, and keep the filter`, async () => {
      const { table, form, to } = await opened('a', [1, 2, 3], { filters: [{ field: 'a', max: 2 }] });
      await enter(table, to, text);
      to.blur();
      await settled(table);
      expect([ids(table), to.value, to.ariaInvalid, ...texts(form, 'p')]).to.eql([
        [0, 1],
        text,
        'true',
        'This value cannot be read',
      ]);
      await enter(table, to, '1');
      expect([ids(table), to.ariaInvalid, ...texts(form, 'p')]).to.eql([[0], null]);
    });

  it('flag a year of five digits or one that is half typed', async () => {
    const filters = [{ field: 'a', max: '2024-03-01' }];
    const { table, form, to } = await opened('a', ['2024-03-01', '2024-03-02'], { filters });
    for (const text of ['20245-03-01', '0020-03-01']) {
      await enter(table, to, text);
      expect([table.filters, to.ariaInvalid]).to.eql([filters, 'true']);
    }
    expect(await violations(table)).to.eql([]);
    form.querySelector('button').focus();
    form.querySelector('button').click();
    await settled(table);
    expect([table.filters, to.value, to.ariaInvalid]).to.eql([[], '', null]);
  });

  it('follow a new locale while they are open', async () => {
    const { table, to } = await opened('a', [1.5, 600, 7000]);
    await settled(Object.assign(table, { locale: 'de' }));
    expect(ids(await enter(table, to, '1.200'))).to.eql([0, 1]);
  });

  it('show a limit on the day that the cells do', async () => {
    const filters = [{ field: 'created_at', min: 1709258400, max: '2024-03-02T02:00:00Z' }];
    const { from, to } = await opened('created_at', [1709258400, 1709404200], { filters });
    expect([from.value, to.value]).to.eql(['2024-02-29', '2024-03-01']);
  });

  it('are offered for a column that is mostly blank or n/a, however long', async () => {
    for (const [count, filler] of [
      [40, 'n/a'],
      [60_000, null],
    ]) {
      const values = Array.from({ length: count }, (_, at) => (at > 2 && at < 8 ? at * 1.5 : filler));
      expect(choicesIn((await opened('refund', values)).form).slice(0, 2)).to.eql(['From', 'To']);
    }
  });
});

describe('a Contains box', () => {
  it('closes its panel on Escape, and keeps its words', async () => {
    const { table, from } = await opened(
      'a',
      Array.from({ length: 30 }, (_, at) => `Item ${at}`),
    );
    table.shadowRoot.querySelector('th[data-field=a] [part~=filter]').focus();
    from.focus();
    await sendKeys({ type: '29' });
    await sendKeys({ press: 'Escape' });
    await settled(table);
    expect([ids(table), table.shadowRoot.querySelector(':popover-open')]).to.eql([[29], null]);
    expect(table.shadowRoot.activeElement).to.not.equal(null);
  });
});

describe('a check list', () => {
  const tick = (table, form, at) => (form.querySelectorAll('[type=checkbox]')[at].click(), settled(table));

  it('has one box for two codes that show as one label', async () => {
    const { table, form } = await opened('a', ['on_hold', 'ON_HOLD', 'paid'], { as: 'enum' });
    expect(choicesIn(form)).to.eql(['On hold 2', 'Paid 1']);
    await tick(table, form, 0);
    expect([ids(table), chips(table), table.filters[0].values]).to.eql([
      [0, 1],
      ['On hold'],
      ['on_hold', 'ON_HOLD'],
    ]);
    expect((await tick(table, form, 0)).filters).to.eql([]);
  });

  it('has each box on a line of its own in a table that also has a column chooser', async () => {
    const { form } = await opened('a', ['x', 'y', 'z'], { adjustable: true });
    const boxes = [...form.querySelectorAll('label')].map((label) => label.getBoundingClientRect());
    expect(new Set(boxes.map(({ top }) => top)).size).to.equal(3);
  });

  it('is for a few amounts that repeat, and not for many that hide among zeros', async () => {
    const boxesFor = async (costAt) => {
      const costs = Array.from({ length: 10_000 }, (_, at) => (at % 199 === 7 ? costAt(at) : 0));
      const { form } = await opened('cost', costs);
      return [...form.querySelectorAll('input')].map(({ type }) => type);
    };
    expect(await boxesFor(() => 5)).to.eql(['checkbox', 'checkbox']);
    expect(await boxesFor((at) => at)).to.eql(['text', 'text']);
  });

  it('names rounded numbers in its chip as in its box', async () => {
    const { table, form } = await opened('a', [1.01, 1.02, 1.01, 1.01, 1.02, 1.02], { as: { precision: 1 } });
    expect([choicesIn(form), chips(await tick(table, form, 0))]).to.eql([['1.0 6'], ['1.0']]);
  });

  it('ticks both codes even if another filter hides one', async () => {
    const { table, form } = await opened('a', ['on_hold', 'ON_HOLD'], {
      as: 'enum',
      filters: [{ field: 'id', max: 0 }],
    });
    expect((await tick(table, form, 0)).filters[1].values).to.eql(['on_hold', 'ON_HOLD']);
  });

  const TAGS = [['gift', 'in_stock'], ['in_stock'], ['gift']];
  for (const [title, as, labels] of [
    ['list', 'list', ['gift', 'in_stock']],
    ['each', { as: 'sentence', each: 'enum' }, ['Gift', 'In stock']],
    ['a guessed list with each', { each: 'enum' }, ['Gift', 'In stock']],
    ['a block', { block: ({ text }) => text.toUpperCase() }, ['gift', 'in_stock']],
    ['an app’s formatter', 'badges', ['gift', 'in_stock']],
  ])
    it(`offers the items of a list that is shown by ${title}`, async () => {
      const viewer = testViewer({ formatters: { badges: (tags) => tags.map((tag) => `[${tag}]`).join('') } });
      const { table, form } = await opened('a', TAGS, { as, viewer });
      expect(choicesIn(form)).to.eql(labels.map((label) => `${label} 2`));
      await tick(table, form, 1);
      expect([ids(table), chips(table), viewer.errors]).to.eql([[0, 1], [labels[1]], []]);
    });

  it('offers no item that the cell hides', async () => {
    const counted = await opened('a', [['ann', 'tag'], ['s'], ['dan']], {
      as: { block: ({ value }) => `${value.length} tags` },
    });
    expect(choicesIn(counted.form)).to.eql(['1 tags 2', '2 tags 1']);
    const options = { overrides: { a: { as: 'list', each: 'masked' } } };
    expect(
      ids(await tableWith({ rows: rowsOf('a', TAGS), options, filters: [{ field: 'a', values: ['gift'] }] })),
    ).to.eql([]);
  });

  it('still finds a list with a formatter by its whole text', async () => {
    const filters = [{ field: 'a', values: ['gift and in_stock'] }];
    expect(ids((await opened('a', TAGS, { as: 'sentence', filters })).table)).to.eql([0]);
  });

  it('holds still under new rows, and is in order again when it is opened anew', async () => {
    const { table, form, to: second } = await opened('a', ['x', 'x', 'y', 'w']);
    second.focus();
    await settled(Object.assign(table, { rows: rowsOf('a', ['z', 'z', 'z', 'y', 'y', 'x']) }));
    expect([choicesIn(form), table.shadowRoot.activeElement]).to.eql([['x 1', 'y 2', 'w 0', 'z 3'], second]);
    await sendKeys({ press: 'Escape' });
    await eventually(() => expect(form.isConnected).to.equal(false));
    expect(choicesIn(await openFilter(table, 'a'))).to.eql(['z 3', 'y 2', 'x 1']);
  });
});
