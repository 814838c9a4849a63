import { expect } from 'chai';
import { html } from 'lit';
import { cells, mount, refuses, testViewer, texts } from '../support/page.js';

describe('a viewer', () => {
  describe('configure', () => {
    it('merges, and redraws the page', () => {
      const viewer = testViewer({ defaults: { currency: { currency: 'EUR' } } });
      const page = mount(viewer.view(5, 'currency'));
      viewer.configure({ defaults: { currency: { precision: 0 } } });
      expect(page.textContent).to.equal('€5');
      viewer.configure({ defaults: undefined });
      expect(page.textContent).to.equal('$5.00');
    });

    it('sets the default formatter', () => {
      expect(testViewer({ defaultFormatter: 'text' }).viewText(48213)).to.equal('48213');
    });

    it('refuses mistakes, and applies none of the change', () => {
      const viewer = testViewer();
      refuses(
        () => viewer.configure({ locale: 'de', timezone: 'UTC' }),
        'unknown-option',
        'Did you mean "timeZone"?',
      );
      refuses(() => viewer.configure({ locale: 'de', limits: { rows: 0 } }), 'bad-option', 'limits.rows');
      refuses(
        () => viewer.configure({ locale: 'de', defaults: { curency: {} } }),
        'unknown-formatter',
        '"currency"',
      );
      refuses(() => viewer.configure({ defaults: { file_link: { txt: 'a' } } }), 'unknown-option', '"text"');
      refuses(() => viewer.configure({ defaultListFormatter: 'auto' }), 'bad-option', 'for lists');
      refuses(() => viewer.configure({ now: 'today' }), 'bad-option', 'a date');
      refuses(() => viewer.configure({ guessingMethods: 'name' }), 'bad-option', 'an array');
      expect(viewer.viewText(true)).to.equal('Yes');
    });
  });

  it('shares no state with another', () => {
    const [one, other] = [testViewer({ translations: { en: { booleans: { true: 'Yup' } } } }), testViewer()];
    one.defineFormatter('mine', () => 'mine');
    one.addRule('mine', 5);
    expect([one, other].map((viewer) => viewer.viewText([true, 5]))).to.deep.equal([
      'Yup and mine',
      'Yes and 5',
    ]);
    refuses(() => other.view(1, 'mine'), 'unknown-formatter', 'mine');
  });

  describe('defineFormatter', () => {
    it('takes a function', () => {
      const viewer = testViewer({ locale: 'de', context: { mark: '!' } });
      viewer.defineFormatter(
        'loud_text',
        (value, call) =>
          `${call.view(value)} ${call.t('booleans.true')}`.toUpperCase() +
          call.options.end +
          call.context.mark,
      );
      expect(viewer.viewText(false, { as: 'loud-text', end: '?' })).to.equal('NEIN JA?!');
      expect(viewer.viewText(null, 'loudText')).to.equal('');
    });

    it('takes a function that returns markup', () => {
      const viewer = testViewer();
      viewer.defineFormatter('bold', (value, call) => html`<b>${call.view(value, 'date')}</b>`);
      expect(texts(mount(viewer.view('2024-03-01', 'bold')), 'b > time')).to.deep.equal(['Mar 1, 2024']);
      expect(viewer.viewText('2024-03-01', 'bold')).to.equal('Mar 1, 2024');
    });

    it('prepares a column once, with defaults and filtered options', () => {
      const viewer = testViewer();
      const prepared = [];
      viewer.defineFormatter('stars', {
        defaults: { outOf: 5 },
        allowedOptions: ['attrs'],
        reservedOptions: ['theme'],
        handlesBlank: true,
        prepare(options, { tag, allOptions }) {
          prepared.push([options, allOptions.theme]);
          const text = (score) => '★'.repeat(score ?? 0).padEnd(options.outOf, '☆');
          return { text, content: (score) => tag('meter', { value: score }, text(score)), align: 'end' };
        },
      });
      const page = mount(
        viewer.tableFor([{ a: 4 }, { a: null }], { overrides: { a: { as: 'stars', theme: 'gold' } } }),
      );
      expect(texts(page, '.view-end meter')).to.deep.equal(['★★★★☆', '☆☆☆☆☆']);
      expect(prepared).to.deep.equal([[{ outOf: 5 }, 'gold']]);
      refuses(() => viewer.view(1, { as: 'stars', outof: 3 }), 'unknown-option', '"outOf"');
    });

    it('ends a formatter that follows a cycle', () => {
      const viewer = testViewer();
      viewer.defineFormatter('chain', (node, call) => `${node.name} > ${call.view(node.next, 'chain')}`);
      const node = { name: 'a' };
      node.next = { name: 'b', next: node };
      expect(viewer.viewText(node, 'chain')).to.equal('a > b > ↻ Circular reference');
    });
  });

  describe('addRule', () => {
    class Money {
      cents = 150;
    }

    it('matches by function, class, pattern, value or list', () => {
      const viewer = testViewer();
      viewer.addRule({ as: 'currency', currency: 'EUR' }, (_, { field }) => field === 'a');
      viewer.addRule((money, call) => call.view(money.cents / 100, 'currency'), Money);
      viewer.addRule('masked', /^sk_/g);
      viewer.addRule(() => 'none', [-1, 'n/a']);
      const row = { a: 1, b: new Money(), c: 'sk_1', d: 'sk_2', e: -1, f: 'n/a', g: 1 };
      expect(cells(mount(viewer.tableFor([row])))[0]).to.deep.equal([
        '€1.00',
        '$1.50',
        '••••••••',
        '••••••••',
        'none',
        'none',
        '1',
      ]);
    });

    it('lets the newest win until it is removed', () => {
      const viewer = testViewer();
      viewer.addRule('delimited', Number);
      const remove = viewer.addRule('currency', Number);
      const page = mount(viewer.view(1998));
      expect(page.textContent).to.equal('$1,998.00');
      remove();
      expect(page.textContent).to.equal('1,998');
    });

    it('does not follow itself for ever', () => {
      const viewer = testViewer({ urlFor: () => '/money' });
      viewer.addRule('link', Money);
      viewer.addRule({ precision: 1 }, Number);
      viewer.addRule((value, call) => `[${call.view(value)}]`, Boolean);
      viewer.addRule('currency', String);
      expect(viewer.viewText([new Money(), 2, true, 'x'], { type: 'unit' })).to.equal(
        '(Cents: 150.0), 2.0, [Yes], x',
      );
    });
  });
});
