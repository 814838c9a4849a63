import { expect } from 'chai';
import { view } from 'lit-auto-view';
import { mount, shows } from '../support/page.js';

describe('self', () => {
  shows([
    [48213, 'self', '48213'],
    ['2024-03-01', 'self', '2024-03-01'],
    [true, 'self', 'true'],
    [null, { as: 'self', blank: '–' }, ''],
    [{ name: 'Depot' }, 'self', 'Depot'],
  ]);

  it('inserts a node itself', () => {
    const node = document.createElement('canvas');
    expect(mount(view(node, 'self')).firstElementChild).to.equal(node);
  });
});
