import { expect } from 'chai';
import { html } from 'lit';
import { definitionListFor, tableFor, view, viewText } from 'lit-auto-view';
import { definePresenter, includesOf, present, serialize } from 'lit-auto-view/presenters';
import { drawn } from '../support/elements.js';
import { openAll } from '../support/opening.js';
import {
  cells,
  eventually,
  headings,
  mount,
  pairs,
  pause,
  refuses,
  testViewer,
  texts,
} from '../support/page.js';

class Author {
  constructor(name) {
    Object.assign(this, { name, email: 'ada@example.com' });
  }
}
class Post {
  #views = 7;
  id = 1;
  headline = 'Spring sale';
  publishedAt = '2024-03-01T18:30:00Z';
  cost = 5;
  body = 'Long text';
  draftNotes = 'private';
  author = new Author('Ada');
  constructor(more) {
    Object.assign(this, more);
  }
  get views() {
    return this.#views;
  }
  viewsTimes(factor) {
    return this.#views * factor;
  }
}

const AuthorPresenter = definePresenter({ name: 'Author', fields: { name: true } });
const PostPresenter = definePresenter({
  for: Post,
  label: (post) => post.headline,
  url: (post) => `/posts/${post.id}`,
  fields: {
    headline: true,
    publishedAt: { as: 'date', blank: 'Draft' },
    byline: { get: (post) => `by ${post.author.name}` },
    cost: { as: 'currency', if: 'internal' },
    body: { unless: 'inCollection' },
    author: { with: AuthorPresenter, key: 'writer' },
  },
});

/** A presenter that only applies where a test lists or names it. */
const local = (definition) => definePresenter({ global: false, ...definition });

describe('presenters', () => {
  it('make sentences, links, tables, lists and JSON agree', () => {
    const post = new Post();
    expect(viewText([post, new Post({ headline: 'New stock' })])).to.equal('Spring sale and New stock');
    expect(mount(view(post, 'link')).querySelector('a').pathname).to.equal('/posts/1');
    const table = mount(
      tableFor([post, new Post({ publishedAt: null })], { context: { internal: true }, link: 'headline' }),
    );
    expect(headings(table)).to.deep.equal(['Headline', 'Published at', 'Byline', 'Cost', 'Author']);
    expect(cells(table)).to.deep.equal([
      ['Spring sale', 'Mar 1, 2024', 'by Ada', '$5.00', 'Ada'],
      ['Spring sale', 'Draft', 'by Ada', '$5.00', 'Ada'],
    ]);
    expect(table.querySelector('a').pathname).to.equal('/posts/1');
    expect(pairs(mount(definitionListFor(post))).map(([term]) => term)).to.deep.equal([
      'Headline',
      'Published at',
      'Byline',
      'Body',
      'Author',
    ]);
    const json = {
      headline: 'Spring sale',
      publishedAt: '2024-03-01T18:30:00Z',
      byline: 'by Ada',
      body: 'Long text',
      writer: { name: 'Ada' },
    };
    expect([serialize(post), JSON.parse(JSON.stringify(present(post)))]).to.deep.equal([json, json]);
    expect(serialize(post, { formatted: true, context: { internal: true } })).to.include({
      publishedAt: 'Mar 1, 2024',
      cost: '$5.00',
    });
  });

  it('mini_decorator: give the presenter’s field, else the object’s, else an error in strict mode', () => {
    const strict = present(new Post(), {
      with: local({ name: 'Strict', strict: true, fields: { headline: () => 'Mine' } }),
    });
    expect([strict.headline, strict.cost, present(new Post()).missing]).to.deep.equal(['Mine', 5, undefined]);
    refuses(
      () => strict.hedline,
      'unknown-field',
      'The presenter "Strict" has no field "hedline". Did you mean "headline"?',
    );
    expect(viewText([strict], 'table')).to.equal('Headline\nMine');
  });

  it('Bird On It: decorate one or many, fall through, and give the original back', () => {
    const post = Object.freeze(new Post());
    const posts = Object.freeze([post]);
    const [one, many] = [present(post), present(posts)];
    expect([one.byline, one.views, one.viewsTimes(2), one instanceof Post, `${one}`]).to.deep.equal([
      'by Ada',
      7,
      14,
      true,
      'Spring sale',
    ]);
    expect([Array.isArray(many), many.map(({ byline }) => byline), many[0] === many[0]]).to.deep.equal([
      true,
      ['by Ada'],
      true,
    ]);
    expect([present.original(one) === post, present.original(many) === posts]).to.deep.equal([true, true]);
  });

  it('Draper: limit what is reachable, offer helpers, and extend', () => {
    const only = present(new Post(), { with: local({ only: ['id'] }) });
    const except = present(new Post(), { with: local({ except: ['draftNotes', 'author'] }) });
    expect([only.id, only.cost, 'cost' in only, except.cost, except.draftNotes]).to.deep.equal([
      1,
      undefined,
      false,
      5,
      undefined,
    ]);
    expect([serialize(only), Object.keys(except)]).to.deep.equal([
      { id: 1 },
      ['id', 'headline', 'publishedAt', 'cost', 'body', 'views'],
    ]);

    const viewer = testViewer({ locale: 'de', urlFor: ({ name }, path) => `/people/${name}/${path}` });
    const summary = (post, _, helpers) =>
      `${helpers.self.byline}, ${helpers.view(post.cost, 'precision')}, ${helpers.t('booleans.true')}, ${helpers.urlFor(post.author, 'edit')}`;
    const child = present(new Post(), {
      viewer,
      with: local({ extends: PostPresenter, fields: { summary, body: false } }),
    });
    expect([child.summary, child.body]).to.deep.equal(['by Ada, 5,000, Ja, /people/Ada/edit', undefined]);
  });

  it('Frill: choose by test, stack in order, and pass values on', () => {
    const wrap = (name, mark, more) =>
      local({
        name,
        for: (_, context) => context[name],
        fields: { title: (_, __, { previous }) => `${mark}${previous}${mark}` },
        ...more,
      });
    const viewer = testViewer({
      presenters: [
        wrap('outer', '*', { after: ['inner'] }),
        wrap('inner', '_'),
        wrap('first', '~', { before: ['inner'] }),
      ],
    });
    expect(
      viewer.viewText([{ title: 'a' }], { context: { outer: true, inner: true, first: true } }),
    ).to.equal('*_~a~_*');
    expect(viewer.viewText({ title: 'a' }, { context: { outer: true } })).to.equal('*a*');
    expect(viewer.viewText({ title: 'a' })).to.equal('a');
  });

  it('take one presenter, or one name, for `after`', () => {
    const adding = (name, more) =>
      local({
        name,
        for: () => true,
        fields: { title: (_, __, { previous }) => `${previous} ${name}` },
        ...more,
      });
    const first = adding('first');
    for (const after of [first, 'first'])
      expect(present({ title: 'a' }, { with: [adding('second', { after }), first] }).title).to.equal(
        'a first second',
      );
  });

  it('keep a dotted `except` out of an opened cell', () => {
    const Crate = local({ fields: { id: true, box: true } });
    const sides = { w: 2, h: 3, d: 4, slats: 5, nails: 6, straps: 7 };
    const box = { ...sides, code: 'hush', lid: { hinge: { pins: 3, code: 'hush', maker: 'Orla' } } };
    const opened = (except) =>
      openAll(
        mount(tableFor(present([{ id: 1, box }], { with: Crate }), { except, guesses: { payload: false } })),
      );
    expect(texts(opened([]), 'details[open] dd')).to.include('hush');
    const page = opened(['box.code', 'box.lid.hinge.code']);
    expect(texts(page, 'details[open] dd').join()).to.include('Orla');
    expect(page.innerHTML).not.to.include('hush');
  });

  it('DisplayCase: let an object draw itself, from a viewer’s own list', () => {
    const card = local({
      for: Author,
      render: (author, _, helpers) => html`<b>${author.name}${helpers.view(author.friend)}</b>`,
    });
    const viewer = testViewer({ presenters: [card] });
    const ada = new Author('Ada');
    expect(texts(mount(viewer.tableFor([{ by: ada }])), 'td b')).to.deep.equal(['Ada']);
    expect(viewer.viewText(new Post(), 'definitionList')).to.include('Draft notes: private');
    ada.friend = Object.assign(new Author('Bo'), { friend: ada });
    expect(viewer.viewText(ada)).to.equal('AdaBo↻ Circular reference');
  });

  it('PresentFoo, pres: override per call, pass arguments, and present associations', () => {
    const greeting = local({
      fields: {
        hello: (post, { to }) => `${post.headline}, ${to}`,
        authors: { get: (post) => [post.author], with: AuthorPresenter },
      },
    });
    const posts = present([new Post()], { with: greeting, context: { to: 'you' } });
    expect(serialize(posts)).to.deep.equal([{ hello: 'Spring sale, you', authors: [{ name: 'Ada' }] }]);
    expect(cells(mount(tableFor(posts)))).to.deep.equal([['Spring sale, you', 'Ada']]);
  });

  it('Chic: tie fields to formatters, override them, and handle a missing presenter', () => {
    const shown = (publishedAt) =>
      cells(
        mount(
          tableFor([new Post(), new Post({ publishedAt: null })], {
            fields: [{ name: 'publishedAt', ...publishedAt }],
          }),
        ),
      ).flat();
    expect(shown({ format: 'long' })).to.deep.equal(['March 1, 2024', 'Draft']);
    expect(shown({ as: 'time', blank: '–' })).to.deep.equal(['10:30 AM', '–']);

    const [ada, logging] = [new Author('Ada'), testViewer({ missingPresenter: 'log' })];
    expect([present(ada), present(ada, { viewer: logging })].every((same) => same === ada)).to.equal(true);
    expect(logging.errors.map(({ message }) => message)).to.deep.equal(['There is no presenter for Author.']);
    refuses(
      () => serialize([ada], { viewer: testViewer({ missingPresenter: 'throw' }) }),
      'missing-presenter',
      'Author',
    );
  });

  it('Presentability: expose, alias, nest, and serialize by type, with a set for each viewer', () => {
    const short = local({
      for: Post,
      fields: {
        title: { from: 'headline' },
        at: (post) => new Date(post.publishedAt),
        id: { if: (_, { inCollection }) => inCollection },
      },
    });
    const options = {
      viewer: testViewer({ presenters: [short] }),
      serializers: [[Date, (date) => date.getUTCFullYear()]],
    };
    const one = { title: 'Spring sale', at: 2024 };
    const data = { top: new Post(), all: [new Post()], bySlug: new Map([['springSale', new Post()]]) };
    expect(serialize(data, { ...options, keys: 'snake' })).to.deep.equal({
      top: one,
      all: [{ ...one, id: 1 }],
      by_slug: { springSale: { ...one, id: 1 } },
    });
    expect(serialize(new Post())).to.have.property('byline');
  });

  it('GiftWrap: reach nothing undeclared, and wrap an association once', () => {
    const wrapped = local({
      name: 'Wrapped',
      strict: 'declared',
      fields: { author: { with: AuthorPresenter } },
    });
    const post = present(new Post(), { with: wrapped });
    refuses(() => post.draftNotes, 'unknown-field', '"Wrapped"');
    expect([post.author === post.author, post.valueOf() === post]).to.deep.equal([true, true]);
    const associations = { author: local({ fields: { email: true } }) };
    expect(serialize(new Post(), { with: wrapped, associations })).to.deep.equal({
      author: { email: 'ada@example.com' },
    });
  });

  it('Mystique: choose formats by value, class or pattern, and inherit context', () => {
    const base = local({
      context: { unit: 'kg', sign: '+' },
      formats: [
        [null, { blank: 'n/a' }],
        [0, () => 'none'],
        [Number, 'precision'],
        [/^\d+$/, 'phone'],
      ],
    });
    const part = local({ fields: { weight: (_, { unit }) => unit } });
    const sheet = local({
      extends: base,
      context: { sign: '-' },
      fields: {
        a: true,
        b: true,
        c: true,
        d: true,
        e: 'currency',
        f: (_, { sign, unit }) => sign + unit,
        part: { with: part },
      },
    });
    const record = { a: null, b: 0, c: 2, d: '5551234', e: 2, part: {} };
    expect(cells(mount(tableFor([present(record, { with: sheet })])))[0]).to.deep.equal([
      'n/a',
      'none',
      '2.000',
      '555-1234',
      '$2.00',
      '-kg',
      'Weight: kg',
    ]);
    expect(present(record, { with: sheet, context: { unit: 'lb' } }).part.weight).to.equal('lb');
    expect(present(record)).to.equal(record);
  });

  it('Decor: name variants, and switch between them', () => {
    const versioned = local({
      fields: { name: true },
      variants: { v1: {}, v2: { fields: { name: false, display: ({ name }, { mark }) => name + mark } } },
    });
    const first = present(new Author('Ada'), { with: versioned, variant: 'v1', context: { mark: '!' } });
    expect([serialize(first), serialize(present(first, { variant: 'v2' }))]).to.deep.equal([
      { name: 'Ada' },
      { display: 'Ada!' },
    ]);
  });

  it('Tint: style keys, rename associations, and list what to preload', () => {
    const company = local({ fields: { staff: { with: () => person } } });
    const person = local({
      fields: {
        first_name: true,
        employer: { from: 'company', with: company },
        mood: { get: () => ({}), with: company },
      },
    });
    const keysIn = (keys) => Object.keys(serialize(new Post(), { keys }))[1];
    expect([undefined, 'camel', 'snake', 'kebab'].map(keysIn)).to.deep.equal([
      'publishedAt',
      'publishedAt',
      'published_at',
      'published-at',
    ]);
    expect(
      serialize({ first_name: 'A', company: { staff: [] } }, { with: person, keys: 'camel' }),
    ).to.deep.equal({ firstName: 'A', employer: { staff: [] }, mood: { staff: null } });
    expect([includesOf(PostPresenter), includesOf(person)]).to.deep.equal([
      ['author'],
      ['company', 'company.staff'],
    ]);
  });

  it('Pardner: write through a virtual field, and wrap the model’s methods', () => {
    const steps = [];
    const model = {
      cents: 150,
      save() {
        return steps.push(`saved ${this.cents}`) > 0;
      },
    };
    const priced = local({
      fields: {
        price: { get: ({ cents }) => cents / 100, set: (item, price) => (item.cents = price * 100) },
      },
    });
    const validated = local({
      fields: {
        save: {
          callable: true,
          get:
            (item, _, { previous }) =>
            () =>
              item.cents > 0 && previous(),
        },
      },
    });
    const logged = local({
      fields: {
        save:
          (_, __, { previous }) =>
          () =>
            [steps.push('before'), previous(), steps.push('after')][1],
      },
    });
    const form = present(model, { with: [priced, validated, logged] });
    form.price = 0;
    expect(form.save()).to.equal(false);
    form.price = 2;
    expect([form.save(), steps, serialize(form)]).to.deep.equal([
      true,
      ['before', 'after', 'before', 'saved 200', 'after'],
      { price: 2 },
    ]);
    expect(viewText([form], 'table')).to.equal('Price\n2');
  });

  describe('Curly', () => {
    it('require inputs, with defaults', () => {
      const needy = local({
        name: 'Needy',
        requires: ['user', 'size'],
        context: { size: 2 },
        fields: { text: (_, { user, size }) => user + size },
      });
      expect(present({}, { with: needy, context: { user: 'a' } }).text).to.equal('a2');
      refuses(
        () => present({}, { with: needy }),
        'missing-input',
        'The presenter "Needy" needs "user" in its context.',
      );
    });

    it('do not draw an unchanged object again, and never share between contexts', () => {
      let draws = 0;
      const cached = local({
        for: Post,
        cacheKey: (post) => [post.id, post.cost],
        render: (post, { role }) => `${role} ${post.cost} #${++draws}`,
      });
      const [guest, admin] = ['guest', 'admin'].map((role) =>
        testViewer({ presenters: [cached], context: { role } }),
      );
      const post = new Post();
      expect([guest, admin, guest, admin].map((viewer) => viewer.viewText(post))).to.deep.equal([
        'guest 5 #1',
        'admin 5 #2',
        'guest 5 #1',
        'admin 5 #2',
      ]);
      expect(guest.viewText(post, { context: { role: 'other' } })).to.equal('other 5 #3');
      post.cost = 6;
      expect(guest.viewText(post)).to.equal('guest 6 #4');
    });

    it('fill templates from exposed fields only', async () => {
      const element = await drawn(html`<x-view .value=${new Post({ headline: '<i>' })}></x-view>`);
      element.innerHTML =
        '<template><p>{{headline}}|{{publishedAt}}|{{author.name}}|{{author.email}}|{{cost}}|{{draftNotes}}|{{constructor}}</p></template>';
      await eventually(() => expect(element.shadowRoot.textContent).to.equal('<i>|Mar 1, 2024|Ada||||'));
    });
  });

  it('match a type by name', () => {
    const viewer = testViewer({
      typeKey: 'kind',
      presenters: [local({ for: 'Author', label: () => 'an author' })],
    });
    class Guest extends Author {}
    expect(viewer.viewText([{ __typename: 'Author' }, { kind: 'Author' }, new Guest()])).to.equal(
      'an author, an author, and an author',
    );
  });

  it('read a context that is an instance of a class', () => {
    class Session {
      #role = 'admin';
      get internal() {
        return this.#role === 'admin';
      }
    }
    expect(serialize(new Post(), { context: new Session() }).cost).to.equal(5);
  });

  it('present only the rows on screen', async () => {
    let presented = 0;
    const viewer = testViewer({ presenters: [local({ for: () => ++presented, fields: { id: true } })] });
    const rows = Array.from({ length: 1_000_000 }, (_, id) => ({ id, hidden: 1 }));
    for (const data of [rows, present(rows, { viewer })]) {
      presented = 0;
      const table = await drawn(html`<x-table-for .rows=${data} .viewer=${viewer}></x-table-for>`);
      await pause(150);
      expect([headings(table.shadowRoot), presented < 1000]).to.deep.equal([['ID'], true]);
    }
  });

  describe('refuse', () => {
    it('only with except', () =>
      refuses(
        () => local({ for: Post, only: [], except: [] }),
        'bad-presenter',
        'The presenter "Post" has both',
      ));
    it('a misspelt option', () =>
      refuses(() => local({ name: 'P', feilds: {} }), 'unknown-option', 'Did you mean "fields"?'));
    it('an unknown variant', () =>
      refuses(
        () => present(new Post(), { variant: 'v9' }),
        'unknown-variant',
        'The presenter "Post" has no variant "v9"',
      ));

    it('an ordering cycle', () => {
      definePresenter({ name: 'A', for: 'Nothing', after: ['B'] });
      refuses(
        () => definePresenter({ name: 'B', for: 'Nothing', after: ['A'] }),
        'cycle',
        'A after B after A',
      );
    });

    it('to serialize a cycle, which a view marks', () => {
      const node = local({ name: 'Node', fields: { next: { with: () => node } } });
      const loop = {};
      loop.next = loop;
      refuses(
        () => serialize(loop, { with: node }),
        'cycle',
        'The presenter "Node" cannot be serialized: an association leads back to itself at "next".',
      );
      expect(viewText(present(loop, { with: node }))).to.equal('Next: ↻ Circular reference');
    });

    it('any change to the model but a declared set', () => {
      const post = new Post();
      const shown = present(post);
      for (const change of [
        () => (shown.headline = 'x'),
        () => delete shown.cost,
        () => Object.defineProperty(shown, 'id', { value: 2 }),
      ]) {
        refuses(change, 'refused', 'The presenter "Post" declares no "set"');
      }
      expect(post).to.deep.equal(new Post());
    });
  });

  it('leave guessing to go on when they declare no fields', () => {
    const shown = (definition, model = { id: 1, cost: 5 }) =>
      viewText(present(model, { with: local(definition) }));
    expect([shown({ url: () => '/a' }), shown({ only: ['id'] })]).to.deep.equal(['ID: 1\nCost: 5', 'ID: 1']);
    const named = new (class {
      cost = 5;
      toString() {
        return 'costs 5';
      }
    })();
    expect([shown({}, named), shown({ except: ['cost'] }, named)]).to.deep.equal(['costs 5', '']);
  });

  it('keep a class context apart and whole, through a cache, defaults and presenting again', () => {
    class Reader {
      #role;
      constructor(role) {
        this.#role = role;
      }
      get role() {
        return this.#role;
      }
      get guest() {
        return this.#role === 'guest';
      }
    }
    const model = { cost: 5 };
    const presenter = local({
      context: { guest: false },
      cacheKey: () => 1,
      fields: { role: (_, { role }) => role, cost: { unless: 'guest' } },
    });
    const seenBy = (role) => serialize(present(model, { with: presenter, context: new Reader(role) }));
    expect([seenBy('admin'), seenBy('guest')]).to.deep.equal([{ role: 'admin', cost: 5 }, { role: 'guest' }]);
  });

  it('serialize what a class’s toJSON, an error or a Map holds', () => {
    class Page {
      toJSON() {
        return { items: [new Post()], password: 'x1' };
      }
    }
    const error = Object.assign(new Error('no'), { post: new Post() });
    expect(JSON.stringify([serialize({ page: new Page(), error }), present(new Map([['a', new Post()]]))]))
      .to.match(/byline.*byline/)
      .and.not.match(/private|x1/);
    expect(
      serialize({ byLocale: { 'en-US': 1 }, ids: [48213] }, { keys: 'snake', formatted: true }),
    ).to.deep.equal({ by_locale: { 'en-US': '1' }, ids: ['48213'] });
  });

  it('apply a field’s formatter at the end of a path, in JSON and in a label', () => {
    const viewer = testViewer({
      presenters: [local({ for: Author, fields: { name: 'masked', email: true } })],
    });
    const rows = [{ by: new Author('Secret') }];
    for (const as of [{ as: 'table', fields: ['by.name'] }, 'json', 'table'])
      expect(viewer.viewText(rows, as)).to.include('••••••••').and.not.include('Secret');
  });

  it('come before the unwrapping of a wrapper', () => {
    const viewer = testViewer({
      presenters: [local({ for: 'Tags', fields: { count: ({ nodes }) => nodes.length } })],
    });
    expect(viewer.viewText({ __typename: 'Tags', nodes: ['hidden'] })).to.equal('Count: 1');
  });

  it('keep the declared order, read paths and methods, and mark a condition that throws', () => {
    const presenter = local({
      fields: { a: { if: ({ owner }) => owner.id === 1 }, 'owner.id': true, total: true },
    });
    const rows = present(
      [{ id: 2 }, { id: 1 }, null].map((owner) => ({ a: 3, owner, total: () => 4 })),
      { with: presenter },
    );
    expect(testViewer().viewText(rows, 'table')).to.equal(
      'A\tOwner ID\tTotal\n\t2\t4\n3\t1\t4\n⚠ Cannot be shown\t\t4',
    );
  });

  it('never take a condition that is written wrongly for a yes', () => {
    const seen = (cost, context) =>
      serialize({ cost: 5 }, { with: local({ name: 'P', fields: { id: () => 1, cost } }), context });
    expect([seen(undefined), seen({ if: false })]).to.deep.equal([{ id: 1 }, { id: 1 }]);
    refuses(() => seen({ iff: 'admin' }), 'unknown-option', 'Did you mean "if"?');
    refuses(() => seen({ when: 'admin' }), 'unknown-option', '"when"');
    refuses(() => seen({ if: async () => false }), 'bad-presenter', 'a promise');
    refuses(() => seen({ if: 'admin' }, { admin: () => false }), 'bad-presenter', 'a function');
    refuses(() => local({ only: 'name' }), 'bad-presenter', 'an array');
  });

  it('choose by a class context, also when they have a default context', () => {
    class Reader {
      get guest() {
        return true;
      }
    }
    const presenters = [local({ for: (_, { guest }) => guest, context: { size: 1 }, fields: { id: true } })];
    expect(testViewer({ presenters }).viewText({ id: 1, cost: 5 }, { context: new Reader() })).to.equal(
      'ID: 1',
    );
  });

  it('mask a secret in a Map that is serialized as pairs', () => {
    expect(
      serialize(
        new Map([
          [null, 1],
          ['password', 'x1'],
        ]),
      ),
    ).to.deep.equal([
      [null, 1],
      ['password', '••••••••'],
    ]);
  });
});
