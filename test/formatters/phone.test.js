import { expect } from 'chai';
import { view } from 'lit-auto-view';
import { mount, shows } from '../support/page.js';

describe('phone', () => {
  shows([
    [5551234, 'phone', '555-1234'],
    [1235551234, { as: 'phone', areaCode: true }, '(123) 555-1234'],
    ['1235551234', { as: 'phone', countryCode: 1, extension: 55, delimiter: '.' }, '+1.123.555.1234 x 55'],
    ['+44 (0)20 7946 0000', 'phone', '+44 (0)20 7946 0000'],
  ]);

  it('links what can be dialled', () => {
    const href = (...call) => mount(view(...call)).querySelector('a')?.href;
    expect(href(5551234, { as: 'phone', countryCode: 1, extension: 55 })).to.equal('tel:+15551234;ext=55');
    expect(href('+44 (0)20 7946 0000', 'phone')).to.equal('tel:+442079460000');
    expect(href('ask at the desk', 'phone')).to.equal(undefined);
  });
});
