import { expect } from 'chai';
import { definitionListFor, viewText } from 'lit-auto-view';
import { cells, mount, pairs, texts } from '../support/page.js';

const post = { title: 'Spring sale', price: 5, body: null };

describe('definitionList', () => {
  it('pairs headings with values', () => {
    expect(pairs(mount(definitionListFor(post)))).to.deep.equal([
      ['Title', 'Spring sale'],
      ['Price', '5'],
      ['Body', ''],
    ]);
    expect(viewText(post, { as: 'definition_list', skipBlank: true })).to.equal(
      'Title: Spring sale\nPrice: 5',
    );
  });

  it('takes the options and builder of a table', () => {
    const page = mount(
      definitionListFor(post, { fields: ['title'] }, (list) =>
        list.view('price', 'currency', (f) => `${f} each`),
      ),
    );
    expect(pairs(page)).to.deep.equal([
      ['Title', 'Spring sale'],
      ['Price', '$5.00 each'],
    ]);
    expect(texts(page, 'dd[data-field=price]')).to.deep.equal(['$5.00 each']);
  });

  it('has room for a table', () => {
    expect(cells(mount(definitionListFor({ lines: [{ w: 2 }, { w: 3 }] })))).to.deep.equal([['2'], ['3']]);
  });

  it('hands a layout its cells', () => {
    const layout = (list) => list.cells.map(({ column, text }) => `${column.label}=${text};`);
    expect(mount(definitionListFor(post, { layout, skipBlank: true })).textContent).to.equal(
      'Title=Spring sale;Price=5;',
    );
  });
});
