import { expect } from 'chai';
import { html } from 'lit';
import { settled } from '../../support/elements.js';
import { eventually, mount } from '../../support/page.js';

const ROWS = Array.from({ length: 20 }, (_, at) => ({
  id: at,
  place: `The depot behind the old mill on the road to the harbour, gate ${at}`,
}));

/** Opens each panel of a table in a corner of the page. */
async function expectPanelsInPlace({ outer = 1, own = 1, corner = 'top:60px;right:20px', dir = 'ltr' }) {
  const table = mount(
    html`<div dir=${dir} style="position:fixed;${corner};zoom:${outer}"><x-table-for filterable adjustable .rows=${ROWS} style="zoom:${own};width:240px;height:140px;overflow:auto"></x-table-for></div>`,
  ).querySelector('x-table-for');
  await settled(table);
  const buttons = table.shadowRoot.querySelectorAll('[aria-haspopup]');
  expect(buttons).to.have.length(3);
  for (const button of buttons) {
    button.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    button.click();
    await eventually(() => {
      expect(button.nextElementSibling.querySelector('input')).to.not.equal(null);
      const [from, panel] = [button, button.nextElementSibling].map((one) => one.getBoundingClientRect());
      expect(
        Math.min(panel.left, panel.top, innerWidth - panel.right, innerHeight - panel.bottom),
      ).to.be.above(0);
      expect(Math.max(panel.top - from.bottom, from.top - panel.bottom)).to.be.closeTo(4, 2);
      expect(from.left + from.width / 2).to.be.within(panel.left, panel.right);
    });
    button.click();
    await settled(table);
  }
}

describe('a panel under CSS zoom', () => {
  afterEach(() => (document.documentElement.style.zoom = ''));

  for (const zoom of [0.5, 1, 1.5]) {
    it(`is beside its button and in the viewport at ${zoom} on the table`, () =>
      expectPanelsInPlace({ own: zoom }));
    it(`opens upwards at ${zoom} on an ancestor, from right to left`, () =>
      expectPanelsInPlace({ outer: zoom, corner: 'bottom:0;left:20px', dir: 'rtl' }));
    it(`follows ${zoom} on the whole page`, () => {
      document.documentElement.style.zoom = zoom;
      return expectPanelsInPlace({});
    });
  }

  it('is no wider than the viewport', () =>
    expectPanelsInPlace({ outer: 1.5, own: 2, corner: 'top:0;left:0' }));
});
