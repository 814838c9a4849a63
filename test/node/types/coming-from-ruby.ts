// One example for each library in the table of docs/presenters.md. It is compiled strictly, and then run.
import { html } from 'lit';
import { createViewer, viewField } from 'lit-auto-view';
import { definePresenter, includesOf, present, serialize, type Helpers } from 'lit-auto-view/presenters';

class Plant {
  commonName = 'Fern';
  price = 12;
  pots = 0;
  sownAt = '2024-03-01';
  note: string | null = null;
  grower = { name: 'Hillside', margin: 40 };
  order(): string {
    return `ordered ${this.pots}`;
  }
}
class Tree extends Plant {
  height = 3;
}
const fern = new Plant();
const plants = { for: Plant, global: false };
const Tag = definePresenter({ ...plants, fields: { tag: (plant) => `${plant.commonName}, potted` } });
const Grower = definePresenter({ fields: { name: true } });
const json = JSON.stringify;

/** By library: the text that the example must give, and the example. */
const EXAMPLES: Record<string, [string, () => unknown]> = {
  mini_decorator: [
    'Fern, potted',
    () => present(fern, { with: definePresenter({ extends: Tag, strict: true }) }).tag,
  ],
  'Bird On It': ['ordered 0', () => present.original(present(fern, { with: Tag })).order()],
  Draper: [
    'Fern, potted, 3 m, $12.00',
    () => {
      const Sign = definePresenter({
        for: Tree,
        global: false,
        extends: Tag,
        fields: {
          tag: (tree, _, { previous, view }) =>
            `${previous}, ${tree.height} m, ${view(tree.price, 'currency')}`,
        },
      });
      return present(new Tree(), { with: Sign }).tag;
    },
  ],
  Frill: [
    '{"bed":4,"sownAt":"sown 2024/03/01"}',
    () => {
      const isSown = (value: { sownAt: string }): boolean => 'sownAt' in value;
      const Slashes = definePresenter({
        for: isSown,
        global: false,
        others: true,
        fields: { sownAt: (_, __, { previous }: Helpers<string>) => previous.replaceAll('-', '/') },
      });
      const Words = definePresenter({
        for: isSown,
        global: false,
        others: true,
        after: Slashes,
        fields: { sownAt: (_, __, { previous }) => `sown ${previous}` },
      });
      return json(
        serialize(
          { bed: 4, sownAt: '2024-03-01' },
          { viewer: createViewer({ presenters: [Words, Slashes] }) },
        ),
      );
    },
  ],
  DisplayCase: [
    'Fern!',
    () => {
      const Bold = definePresenter({ ...plants, render: (plant) => html`<b>${plant.commonName}!</b>` });
      return createViewer({ presenters: [Bold] }).viewText(fern);
    },
  ],
  PresentFoo: ['Fern, potted', () => present([fern], { with: Tag }).map(({ tag }) => tag)],
  pres: [
    'Fern for Sam',
    () => {
      const Gift = definePresenter({
        ...plants,
        fields: { card: (plant, context: { to?: string }) => `${plant.commonName} for ${context.to}` },
      });
      return present(fern, { with: Gift, context: { to: 'Sam' } }).card;
    },
  ],
  Chic: [
    '$12.00,No note',
    () => {
      const shown = present(fern, {
        with: definePresenter({ ...plants, fields: { price: 'currency', note: { blank: 'No note' } } }),
      });
      return [viewField(shown, 'price'), viewField(shown, 'note')];
    },
  ],
  Presentability: [
    '{"title":"Fern"}',
    () => {
      const Api = definePresenter({
        ...plants,
        fields: { name: { from: 'commonName', key: 'title' }, price: { if: 'trade' } },
      });
      return json(serialize(fern, { with: Api }));
    },
  ],
  GiftWrap: [
    '{"grower":{"name":"Hillside"}}',
    () => {
      const Wrapped = definePresenter({ ...plants, strict: 'declared', fields: { grower: true } });
      return json(present(fern, { with: Wrapped, associations: { grower: Grower } }));
    },
  ],
  Mystique: [
    'N/A,sold out',
    () => {
      const Stock = definePresenter({
        ...plants,
        formats: [
          [null, () => 'N/A'],
          [0, () => 'sold out'],
        ],
      });
      const shown = present(fern, { with: Stock });
      return [viewField(shown, 'note'), viewField(shown, 'pots')];
    },
  ],
  Decor: [
    '1200',
    () => {
      const Api = definePresenter({
        ...plants,
        fields: { price: true },
        variants: { v2: { fields: { price: false, cents: (plant) => plant.price * 100 } } },
      });
      return present(fern, { with: Api, variant: 'v2' }).cents;
    },
  ],
  Tint: [
    '[{"common_name":"Fern","grower":{"name":"Hillside"}},["grower"]]',
    () => {
      const Api = definePresenter({
        ...plants,
        keys: 'snake',
        fields: { commonName: true, grower: { with: Grower } },
      });
      return json([serialize(fern, { with: Api }), includesOf(Api)]);
    },
  ],
  Pardner: [
    'refused,ordered 2',
    () => {
      const Checked = definePresenter({
        ...plants,
        fields: {
          pots: { set: true },
          order: {
            callable: true,
            get:
              (plant, _, { previous }: Helpers<() => string>) =>
              () =>
                plant.pots ? previous() : 'refused',
          },
        },
      });
      const form = present(new Plant(), { with: Checked });
      const first = form.order();
      form.pots = 2;
      return [first, form.order()];
    },
  ],
  Curly: [
    'Fern at Dock Lane',
    () => {
      const Line = definePresenter({
        ...plants,
        requires: ['shop'],
        cacheKey: (plant) => plant.sownAt,
        fields: { line: (plant, { shop }) => `${plant.commonName} at ${shop}` },
      });
      return viewField(present(fern, { with: Line, context: { shop: 'Dock Lane' } }), 'line');
    },
  ],
};

for (const [library, [expected, example]] of Object.entries(EXAMPLES)) {
  const actual = String(example());
  if (actual !== expected) throw new Error(`${library} gave ${actual}, and not ${expected}.`);
}
