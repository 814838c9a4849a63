import { expect } from 'chai';
import { view } from 'lit-auto-view';
import { mount, refuses, shows } from '../support/page.js';

describe('text', () => {
  shows([
    ['2024-03-01', 'text', '2024-03-01'],
    [48213, 'text', '48213'],
    ['Spring sale', { as: 'text', truncate: 7 }, 'Spring…'],
    ['Spring', { as: 'text', truncate: 6 }, 'Spring'],
    ['👨‍👩‍👧👨‍👩‍👧👨‍👩‍👧', { as: 'text', truncate: 2 }, '👨‍👩‍👧…'],
    ['👨‍👩‍👧'.repeat(100), { as: 'text', truncate: 70 }, `${'👨‍👩‍👧'.repeat(69)}…`],
  ]);

  it('keeps the whole of a shortened text reachable', () => {
    expect(mount(view('Spring sale', { truncate: 7 })).querySelector('span').title).to.equal('Spring sale');
  });

  it('keeps line breaks when asked', () => {
    expect(mount(view('a\r\nb\nc', { multiline: true })).innerText).to.equal('a\nb\nc');
  });

  it('refuses a length that is not one', () => {
    refuses(() => view('a', { as: 'text', truncate: -1 }), 'bad-option', 'truncate');
  });
});
