import { expect } from 'chai';
import { html } from 'lit';
import 'lit-auto-view/elements';
import { settled } from '../../support/elements.js';
import { mount } from '../../support/page.js';

const short = Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`field_${at}`, 'short']));
const caption = 'Words of a caption. '.repeat(50).trim();

describe('a long text among many fields', () => {
  const rows = [{ ...short, caption }];
  const places = {
    'the element': html`<x-table-for .rows=${rows}></x-table-for>`,
    'a plain table': html`<x-view as="table" .value=${rows}></x-view>`,
  };
  for (const [name, template] of Object.entries(places))
    it(`takes a few lines in ${name}, and opens to the rest`, async () => {
      const element = mount(template).firstElementChild;
      await settled(element);
      const cell = element.shadowRoot.querySelector('td[data-field=caption]');
      expect(cell.textContent).to.equal(caption);
      expect(cell.offsetHeight).to.be.below(90);
      cell.querySelector('summary').click();
      expect(cell.querySelector('details').lastElementChild.textContent).to.equal(caption);
      expect(cell.offsetHeight).to.be.above(150);
    });
});
