import { html } from 'lit';
import {
  addRule,
  configure,
  defineFormatter,
  definitionListFor,
  explain,
  tableFor,
  view,
  viewText,
  type Formatter,
} from 'lit-auto-view';
import 'lit-auto-view/elements';
import { definePresenter, present, serialize } from 'lit-auto-view/presenters';

declare class Post {
  id: number;
  title: string;
  price: number | null;
  author?: { id: number; name: string };
}
declare const post: Post;
declare const posts: Post[];
declare function is<T>(value: T): void;

// `as` narrows the other options.
view(1, { as: 'currency', currency: 'EUR', locale: 'de' });
view(post, 'definition-list');
view(post, { as: 'definition_list', skipBlank: true });
view([post], { as: 'sentence', each: { as: 'link' } });
is<string>(viewText(1999, 'size'));
// @ts-expect-error No such formatter.
view(1, 'curency');
// @ts-expect-error An option of another formatter.
view(1, { as: 'date', currency: 'EUR' });
// @ts-expect-error Not a base.
view(1, { as: 'size', base: 10 });

// `f.value` is typed and not null.
view(post.author, (f) => is<string>(f.value.name));
view(Promise.resolve(post.price), 'currency', (f) => is<number>(f.value));
// @ts-expect-error An author has no title.
view(post.author, (f) => f.value.title);

view(post, { to: (value) => `/posts/${value.id}` });
tableFor(posts, { overrides: { price: { block: (f) => is<number>(f.value), compare: (a, b) => a - b } } });

// Field names are checked against the row.
tableFor(posts, {
  fields: [
    'title',
    'author.name',
    { name: 'price', as: 'currency' },
    { name: 'twice', get: (row) => row.id * 2 },
  ],
  link: 'title',
});
tableFor(posts, {
  except: ['id'],
  overrides: { price: 'currency', title: { to: (row) => `/posts/${row.id}` } },
});
tableFor(posts, { fields: explain(posts) });
tableFor(JSON.parse('[]'), { fields: ['anything'] });
tableFor([] as Record<string, unknown>[], { fields: ['anything.at.all'] });
// @ts-expect-error No such field.
tableFor(posts, { fields: ['titel'] });
// @ts-expect-error No such path.
definitionListFor(post, { fields: ['author.nme'] });
// @ts-expect-error No such field.
tableFor(posts, { fields: [{ name: 'prise', as: 'currency' }] });
// @ts-expect-error No such field.
tableFor(posts, { link: 'titel' });
tableFor(posts, (t) => {
  t.view('title', 'link');
  t.view('author', (f) => html`${is<number>(f.value.id)}${is<Post>(f.record)}`);
  t.view('twice', { get: (row) => row.id * 2 }, (f) => is<number>(f.value));
  // @ts-expect-error No such field.
  t.view('titel');
});

// Users' formatters join by declaration merging.
declare module 'lit-auto-view' {
  interface Formatters {
    stars: { outOf?: number };
  }
}
const stars: Formatter<number, { outOf: number }> = {
  defaults: { outOf: 5 },
  prepare: ({ outOf }) => ({ text: (score) => '★'.repeat(score).padEnd(outOf, '☆') }),
};
defineFormatter('stars', stars);
view(4, { as: 'stars', outOf: 10 });
configure({ defaults: { stars: { outOf: 3 }, currency: { currency: 'EUR' } } });
// @ts-expect-error Not a number.
view(4, { as: 'stars', outOf: 'ten' });
is<() => void>(addRule('stars', (value, { field }) => field === 'score' && typeof value === 'number'));
addRule('link', [Post, /^https/, 5]);

// A presenter's virtual fields are known.
const AuthorPresenter = definePresenter({
  fields: { shout: (author: { id: number; name: string }) => author.name.toUpperCase() },
});
const PostPresenter = definePresenter({
  for: Post,
  label: (model) => model.title,
  fields: {
    title: true,
    byline: { get: (model) => `by ${model.author?.name}` },
    letters: (model) => model.title.length,
    price: { as: 'currency', if: 'internal' },
    author: { with: AuthorPresenter },
  },
});
const shown = present(post, { with: PostPresenter });
is<string>(shown.byline);
is<number>(shown.letters + shown.id);
is<string | undefined>(shown.author?.shout);
is<string>(present(posts, { with: PostPresenter })[0].byline);
is<string>(
  present(post, { with: definePresenter({ extends: PostPresenter, fields: { more: () => 1 } }) }).byline,
);
tableFor(present(posts, { with: PostPresenter }), { fields: ['byline'] });
serialize(post, { keys: 'snake' });
// @ts-expect-error A misspelt field.
is<unknown>(shown.bylin);
// @ts-expect-error A misspelt field.
definePresenter({ for: Post, fields: { titel: true } });

// Elements are known by their tags.
const table = document.createElement('x-table-for');
table.rows = { data: [{ id: 1 }], total: 1 };
table.sort = [{ field: 'title', direction: 'ascending' }];
is<Promise<string>>(table.toCSV({ formatted: true }));
table.addEventListener('view-search', ({ detail }) => is<string>(detail.search));
