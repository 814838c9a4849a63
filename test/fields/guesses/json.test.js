import { expect } from 'chai';
import { tableFor, viewText } from 'lit-auto-view';
import { mount, pairs } from '../../support/page.js';

const MASK = '••••••••';
const cellOf = (text, options) => mount(tableFor([{ it: text }], options)).querySelector('td');

describe('JSON in a text', () => {
  const text = '{"year":"2024","publisher":"Acme"}';

  it('shows its fields, and opens to them and to the text', () => {
    const cell = cellOf(text);
    expect(cell.textContent).to.equal('Year: 2024, Publisher: Acme');
    cell.querySelector('summary').click();
    expect(pairs(cell)).to.eql([
      ['Year', '2024'],
      ['Publisher', 'Acme'],
    ]);
    expect(cell.textContent).to.contain(text);
  });

  it('is masked as any other fields are, also where a secret has parts', () => {
    const cell = cellOf('{"pin":4711,"token":{"a":["hunter2"]},"town":"Oslo"}');
    expect(cell.textContent).to.equal(`Pin: ${MASK}, Token: ${MASK}, Town: Oslo`);
    cell.querySelector('summary').click();
    expect(cell.textContent).not.to.match(/4711|hunter2/);
  });

  it('never opens to a secret that its fields mask', () => {
    for (const secret of [
      '[{"name":"DB_PASSWORD","value":"hunter2"}]',
      '{"password":  "hunter2"}',
      '{"inner":"{\\"password\\":\\"hunter2\\"}"}',
    ]) {
      const cell = cellOf(secret);
      cell.querySelector('summary').click();
      expect(cell.textContent).to.contain(MASK).and.not.contain('hunter2');
    }
  });

  it('is whole where it is only text', () => {
    expect(viewText({ it: '{"name":"Zed","role":"admin"}' })).to.equal('It: {"name":"Zed","role":"admin"}');
    expect(cellOf('{"a":null}').textContent).to.equal('{"a":null}');
  });

  it('keeps every digit of a long integer', () => {
    expect(cellOf('{"id":12345678901234567890}').textContent).to.equal('ID: 12345678901234567890');
  });

  it('stays as written where it is broken, cannot open, stands alone or is switched off', () => {
    expect(cellOf('{"year":').textContent).to.equal('{"year":');
    expect(cellOf('[1]').textContent).to.equal('[1]');
    expect(cellOf(text, { expand: false }).textContent).to.equal(text);
    expect(cellOf(text, { guesses: { json: false } }).textContent).to.equal(text);
    expect(viewText(text)).to.equal(text);
  });
});
