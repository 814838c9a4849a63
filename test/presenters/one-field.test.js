import { expect } from 'chai';
import { html } from 'lit';
import { definePresenter, includesOf, present, serialize } from 'lit-auto-view/presenters';
import { mount, refuses, testViewer } from '../support/page.js';

class Kite {
  constructor(members) {
    Object.assign(this, members);
  }
}
const define = (definition) => definePresenter({ for: Kite, global: false, ...definition });
const viewerOf = (...definitions) => testViewer({ presenters: definitions.map(define) });
const kite = new Kite({ id: 1, span: 2, cost: 5, password: 'x' });

describe('others', () => {
  const area = {
    others: true,
    fields: { area: ({ span }) => span ** 2, price: { from: 'cost', if: 'staff' } },
  };

  it('keeps the other members, but not one that a field renames', () => {
    expect(serialize(kite, { viewer: viewerOf(area) })).to.eql({
      id: 1,
      span: 2,
      password: '••••••••',
      area: 4,
    });
  });

  it('is closed by a closed presenter, before or after it', () => {
    const closed = { fields: { id: true } };
    for (const viewer of [viewerOf(area, closed), viewerOf(closed, area)])
      expect(serialize(kite, { viewer })).to.eql({ id: 1, area: 4 });
  });
});

describe('viewField', () => {
  const { viewField } = viewerOf({
    fields: {
      cost: 'currency',
      span: { if: 'staff' },
      note: { blank: 'None' },
      id: { unless: 'inCollection' },
    },
  });

  it("follows the presenter's format, blank and conditions", () => {
    const names = ['cost', 'span', 'note', 'id', 'password'];
    expect(names.map((name) => `${viewField(kite, name)}`)).to.eql(['$5.00', '', 'None', '1', '']);
    expect(`${viewField(kite, 'span', { context: { staff: true } })}`).to.equal('2');
    expect(mount(html`<p>${viewField(kite, 'cost', { currency: 'EUR' })}</p>`).textContent).to.equal('€5.00');
  });

  it('guesses from the name where there is no presenter', () => {
    const record = { id: 48213, by: { createdAt: 1709317800 }, password: 'x' };
    const shown = ['id', 'by.createdAt', 'password'].map((name) => `${viewField(record, name)}`);
    expect(shown).to.eql(['48213', 'Mar 1, 2024, 10:30 AM', '••••••••']);
  });
});

describe('a presenter', () => {
  it('takes its key style from the call, itself or the viewer', () => {
    const model = new Kite({ tailLength: 3 });
    const viewer = testViewer({ keys: 'kebab' });
    const snake = define({ keys: 'snake' });
    expect(serialize(model, { viewer })).to.eql({ 'tail-length': 3 });
    expect(JSON.stringify(present(model, { viewer, with: snake }))).to.equal('{"tail_length":3}');
    expect(serialize(model, { with: snake, keys: 'asIs' })).to.eql({ tailLength: 3 });
  });

  it('lists an association with no presenter', () => {
    expect(includesOf(define({ fields: { maker: { with: true }, id: true } }))).to.eql(['maker']);
  });

  it('writes a field with set: true', () => {
    const model = new Kite({ line: { metres: 1 } });
    const form = define({ fields: { length: { from: 'line.metres', set: true } } });
    present(model, { with: form }).length = 30;
    expect(model.line).to.eql({ metres: 30 });
    refuses(() => (present(new Kite(), { with: form }).length = 1), 'refused', 'cannot write');
  });

  it('reaches the records of a connection', () => {
    const maker = { name: 'Ana', age: 40 };
    const presenter = define({ fields: { makers: { with: definePresenter({ fields: { name: true } }) } } });
    for (const makers of [{ nodes: [maker] }, { edges: [{ node: maker }], pageInfo: {} }])
      expect(serialize(new Kite({ makers }), { with: presenter })).to.eql({ makers: [{ name: 'Ana' }] });
  });

  it('is needed by the models in a wrapper, and not by the wrapper', () => {
    const viewer = testViewer({ presenters: [define({ fields: { id: true } })], missingPresenter: 'throw' });
    expect(serialize({ data: [kite] }, { viewer })).to.eql({ data: [{ id: 1 }] });
    expect(serialize({ data: [] }, { viewer })).to.eql({ data: [] });
    refuses(
      () => serialize({ data: [kite, new (class Reel {})()] }, { viewer }),
      'missing-presenter',
      'Reel',
    );
    refuses(() => serialize({ id: 1 }, { viewer }), 'missing-presenter', 'no presenter');
  });

  it("lets overrides reach its own formatter's options", () => {
    const viewer = viewerOf({ fields: { id: 'badge' } });
    viewer.defineFormatter('badge', (value, { options }) => `${options.tone} ${value}`);
    const as = { as: 'table', overrides: { id: { tone: 'red' } } };
    expect(viewer.viewText([kite], as)).to.equal('ID\nred 1');
    refuses(() => viewer.viewText([{ id: 1 }], as), 'unknown-option', 'tone');
  });

  it('calls a function under formats for null', () => {
    const { viewField } = viewerOf({ formats: [[null, (f) => `N/A for ${f.record.id}`]] });
    expect(`${viewField(kite, 'note')}`).to.equal('N/A for 1');
  });
});
