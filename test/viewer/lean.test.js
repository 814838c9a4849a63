import { expect } from 'chai';
import fc from 'fast-check';
import { createInstance } from 'i18next';
import { render } from 'lit';
import { createViewer as createFullViewer } from 'lit-auto-view';
import * as all from 'lit-auto-view/formatters';
import { createViewer } from 'lit-auto-view/lean';
import de from '../../locales/de.json';
import pl from '../../locales/pl.json';
import { anyValue } from '../support/hostile.js';
import { openAll } from '../support/opening.js';
import { mount, refuses, texts } from '../support/page.js';

const MASK = '••••••••';
const { boolean, date, datetime, guess, number, sentence, table, text } = all;
const formatters = { boolean, date, datetime, guess, number, sentence, text };
const quiet = { now: 0, onError() {} };

describe('a lean viewer', () => {
  it('shows values with the formatters that it was given', () => {
    const { view, viewText } = createViewer({ formatters });
    expect(viewText([true, 12345.5, '2024-03-01', { name: 'Ada' }])).to.equal(
      'Yes, 12,345.5, Mar 1, 2024, and Ada',
    );
    expect(texts(mount(view('2024-03-01T18:30:00Z')), 'time')).to.deep.equal(['Mar 1, 2024, 10:30 AM']);
  });

  it('has English words until it is given others', () => {
    const { viewText, configure } = createViewer({ formatters, locale: 'de' });
    expect(viewText([true, 12345.5])).to.equal('Yes und 12.345,5');
    configure({ translations: { de } });
    expect(viewText([true, 12345.5])).to.equal('Ja und 12.345,5');
  });

  it('fills in plurals without i18next', () => {
    const viewer = createViewer({ formatters, translations: { de, pl }, limits: { items: 1 } });
    expect(viewer.viewText(Array(1235).fill('a'), { locale: 'de' })).to.equal('a und 1.234 weitere');
    viewer.defineFormatter('rows', (count, { t }) => t('table.rows', { count }));
    const rows = (locale) => [1, 2, 5].map((count) => viewer.viewText(count, { as: 'rows', locale }));
    expect(rows('de')).to.deep.equal(['1 Zeile', '2 Zeilen', '5 Zeilen']);
    expect(rows('pl')).to.deep.equal(['1 wiersz', '2 wiersze', '5 wierszy']);
  });

  it('follows the app’s own i18next', async () => {
    const i18next = createInstance();
    const words = { booleans: { true: '¡$t(sure)!' } };
    await i18next.init({ lng: 'en', resources: { es: { view: words, translation: { sure: 'Claro' } } } });
    const page = mount(createViewer({ formatters, i18next }).view(true));
    expect(page.textContent).to.equal('Yes');
    await i18next.changeLanguage('es');
    expect(page.textContent).to.equal('¡Claro!');
  });

  it('says what to import for a formatter that it lacks', () => {
    const { view, viewText, tableFor, definitionListFor } = createViewer({ formatters });
    const withTable = createViewer({ formatters: { table } });
    const calls = [
      ['currency', () => view(5, 'currency')],
      ['fileLink', () => viewText('a.pdf', 'file_link')],
      ['table', () => tableFor([{ a: 1 }])],
      ['definitionList', () => definitionListFor({ a: 1 })],
      ['size', () => view([1], { as: 'sentence', each: 'size' })],
      ['size', () => viewText([1], { each: 'size' })],
      ['size', () => withTable.tableFor([], { fields: [{ name: 'a', as: 'size' }] })],
    ];
    for (const [name, call] of calls)
      refuses(call, 'unknown-formatter', `"${name}". Import it from "lit-auto-view/formatters"`);
  });

  it('shows text where a guess lacks its formatter', () => {
    const values = [
      true,
      12345.5,
      'a@example.com',
      new Date(0),
      { name: 'Ada' },
      { w: 2, pin: 1234 },
      [1, 2],
    ];
    const { viewText } = createViewer();
    expect(values.map((value) => viewText(value))).to.deep.equal([
      'true',
      '12345.5',
      'a@example.com',
      '1970-01-01T00:00:00.000Z',
      'Ada',
      `W: 2, Pin: ${MASK}`,
      '1 and 2',
    ]);
  });

  it('shows any value with any set of formatters, and masks its secrets', () => {
    const around = fc.constantFrom(
      (value) => value,
      (value) => ({ password: 'hunter2', value }),
      (value) => [{ a: value, b: { token: 'hunter2' } }, { c: 'https://u:hunter2@a.example/' }],
      (value) => [value, new Map([['password', 'hunter2']]), new URL('https://u:hunter2@a.example/')],
      (value) => ({ a: { columns: ['b', 'password'], data: [[value, 'hunter2']] } }),
      (value) => [
        { ms: 5, n_bytes: 7, price: '1.50', currency: 'EUR', body: '<p>a</p>', pwd: 'hunter2', value },
      ],
    );
    const property = fc.property(fc.subarray(Object.entries(all)), anyValue, around, (some, make, wrap) => {
      const errors = [];
      const viewer = createViewer({
        formatters: Object.fromEntries(some),
        onError: (error) => errors.push(error),
      });
      const value = wrap(make());
      const page = mount(viewer.view(value));
      for (const summary of page.querySelectorAll('summary')) summary.click();
      expect(viewer.viewText(value) + page.innerHTML).to.not.match(/hunter2|\[object /);
      expect(errors.filter(isOverflow)).to.deep.equal([]);
      page.remove();
    });
    fc.assert(property, { seed: 20240301, numRuns: 500, includeErrorInReport: true });
  });

  it('opens a table’s cells with no other formatter', () => {
    const { tableFor } = createViewer({ formatters: { table } });
    const page = openAll(mount(tableFor([{ id: 1, owner: { name: 'Ada', town: 'Oslo', pin: 1234 } }])));
    expect(page.textContent).to.include(`Town: Oslo, Pin: ${MASK}`);
  });

  it('gives what the main entry gives, once it has every formatter', () => {
    const viewers = [createViewer({ ...quiet, formatters: all }), createFullViewer(quiet)];
    const pages = [mount(''), mount('')];
    const as = fc.constantFrom(undefined, 'table', ...Object.keys(all));
    const property = fc.property(anyValue, as, (make, name) => {
      const [lean, full] = viewers.map(({ view, viewText }, at) => {
        render(view(make(), name), pages[at]);
        return [viewText(make(), name), pages[at].innerHTML.replace(/<!--.*?-->/g, '')];
      });
      expect(lean).to.deep.equal(full);
    });
    fc.assert(property, { seed: 20240301, numRuns: 500, includeErrorInReport: true });
  });
});

/** Data may throw anything, even a revoked proxy. */
function isOverflow(error) {
  try {
    return /call stack|recursion/.test(error.message);
  } catch {
    return false;
  }
}
