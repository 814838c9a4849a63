import { tableFor, viewField, type Field, type Formatted } from 'lit-auto-view';
import 'lit-auto-view/elements';
import {
  definePresenter,
  present,
  type Helpers,
  type Presented,
  type Presenter,
} from 'lit-auto-view/presenters';

declare class Boat {
  private keel: number;
  hull: string;
  metres: number;
  owner: { id: number; name: string };
  describe(): string;
}
declare class Ferry extends Boat {
  seats: number;
}
interface Port {
  harbour?: string;
}
declare const boat: Boat;
declare const ferry: Ferry;
declare function is<T>(value: T): void;

const BoatPresenter = definePresenter({
  for: Boat,
  fields: {
    feet: (model) => model.metres * 3.28,
    hull: (_, { harbour }: Readonly<Port>, { previous }: Helpers<string>) =>
      previous.toUpperCase() + harbour?.toUpperCase(),
    owner: { from: 'owner.name' },
    describe: true,
  },
  variants: { short: { fields: { feet: false, initial: (model) => model.hull.charAt(0) } } },
});
const boats = present([boat], { with: BoatPresenter });
tableFor(boats, {
  fields: ['feet'],
  link: 'feet',
  overrides: { feet: { block: (f) => is<number>(f.value) } },
});
viewField(boats[0], 'feet', 'precision');
// @ts-expect-error No such field.
viewField(boat, 'metre');
tableFor([boat], { fields: ['describe'] });

const shown = present(boat, { with: BoatPresenter });
is<string>(shown.owner + shown.describe.trim());
is<Boat>(present.original(shown));
// @ts-expect-error It is the owner's name.
is<number>(shown.owner.id);

const short = present(boat, { with: BoatPresenter, variant: 'short' });
is<string>(short.initial);
// @ts-expect-error Only the variant has it.
is<unknown>(shown.initial);
// @ts-expect-error It is under `except`.
is<unknown>(present(boat, { with: definePresenter({ for: Boat, except: ['hull'] }) }).hull);

const FerryPresenter = definePresenter({
  for: Ferry,
  extends: BoatPresenter,
  fields: { feet: (model, _, { previous }: Helpers<number>) => previous / model.seats },
});
is<number>(present(ferry, { with: FerryPresenter }).feet);

const Stamped = definePresenter({ others: true, fields: { stamp: () => 'now' } });
is<string>(present(boat, { with: Stamped }).stamp);
is<string>(present(boat, { with: definePresenter({ for: Boat, extends: Stamped }) }).stamp);

tableFor([boat], { fields: [{ name: 'metres', block: (f: Formatted<number, Boat>) => f.value.toFixed() }] });
const fields: Field<Boat>[] = [{ name: 'hull', block: (f) => f.record.metres }];
document.createElement('x-table-for').fields = fields;
document.createElement('x-table-for').fields = [
  { name: 'hull', block: (f: Formatted<string, Boat>) => f.record.metres },
];

definePresenter({ for: Boat, others: true, fields: { hull: { set: true }, owner: { with: true } } });
is<Boat>(present.original(present(boat)));
is<Boat>(present.original(present(boat, { with: Stamped })));
is<number>(present([{ id: 1 }], { with: Stamped })[0].id);
// @ts-expect-error A misspelt field.
definePresenter({ for: Ferry, extends: BoatPresenter, fields: { sets: true } });

// Casts, generic code and written types keep compiling.
definePresenter({
  for: Boat,
  fields: { metres: (_, { unit }, { previous }) => (previous as string) + (unit as string) },
});
is<Set<Boat>>(present.original(present(new Set([boat]), { with: BoatPresenter })) as Set<Boat>);
is<Ferry>(present.original(shown) as Ferry);
is<unknown>(present(boat, { with: Stamped }).anything);
is<Boat>(present(boat, { with: Stamped }));
definePresenter<Boat>({ except: ['hull'], variants: { short: { label: (model) => model.hull } } });
const Hull = definePresenter({ fields: { hull: true } });
is<(model: Ferry) => string>(<T extends Boat>(model: T) => present(model, { with: Hull }).hull.trim());
is<Presenter<Boat>>(BoatPresenter);
is<(model: Ferry) => number>(<T extends Boat>(model: T) => present(model, { with: BoatPresenter }).feet);
export function show<M extends object, F>(model: M, presenter: Presenter<M, F>): Presented<M, F> {
  return present(model, { with: presenter });
}
