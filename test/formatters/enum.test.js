import { expect } from 'chai';
import { cells, mount, refuses, shows, testViewer } from '../support/page.js';

const translations = { en: { values: { status: { paid: 'Settled', 'a.b:c': '{{odd}} $t(pending)' } } } };

describe('enum', () => {
  shows(
    [
      ['paid', { as: 'enum', field: 'status' }, 'Settled'],
      ['a.b:c', { as: 'enum', field: 'status' }, '{{odd}} $t(pending)'],
      ['in_progress', 'enum', 'In progress'],
      ['constructor', { as: 'enum', field: 'status', labels: {} }, 'Constructor'],
      [2, { as: 'enum', labels: { 2: 'High' } }, 'High'],
    ],
    { translations },
  );

  describe('as a badge', () => {
    const badge = (value, options) =>
      mount(testViewer().view(value, { as: 'enum', badge: true, ...options })).querySelector('[part~=badge]');

    shows([
      ['past_due', { as: 'enum', badge: true }, 'Past due'],
      ['FAILED', { as: 'enum', badge: true }, 'Failed'],
      ['VOIDED', { as: 'enum', badge: true, field: 'status' }, 'Voided'],
      ['POST', { as: 'enum', badge: true, field: 'method' }, 'POST'],
      ['inProgress', { as: 'enum', badge: true }, 'In progress'],
      ...['gp3', 'PayPal', 'iOS', 'macOS', 'e-mail'].map((code) => [code, { as: 'enum', badge: true }, code]),
      ['order.created', { as: 'enum', badge: true }, 'order.created'],
      ['<b>x</b>', { as: 'enum', badge: true }, '<b>x</b>'],
    ]);

    it('guesses a tone only for a word with one meaning', () => {
      const tones = ['paid', 'PENDING', 'pastDue', 'open', 'not_paid', 'constructor'].map(
        (code) => badge(code).part[1],
      );
      expect(tones).to.deep.equal(['positive', 'warning', 'negative', 'neutral', 'neutral', 'neutral']);
    });

    it('takes the tones that it is given, which switch it on', () => {
      const options = { badge: undefined, tones: { open: 'warning', paid: 'neutral' } };
      expect(['open', 'paid'].map((code) => badge(code, options).part[1])).to.deep.equal([
        'warning',
        'neutral',
      ]);
    });

    it('refuses an unknown tone', () => {
      refuses(() => badge('paid', { tones: { paid: 'postive' } }), 'bad-option', 'positive');
    });
  });

  it('knows its field in a table', () => {
    const table = testViewer({ translations }).tableFor([{ status: 'paid' }], {
      overrides: { status: 'enum' },
    });
    expect(cells(mount(table))).to.deep.equal([['Settled']]);
  });
});
