import { html } from 'lit';
import { definitionListFor, tableFor, view } from 'lit-auto-view';
import { definePresenter, serialize } from 'lit-auto-view/presenters';
import { code, output, toggle } from '../controls.js';
import { state, update } from '../state.js';

class Post {
  id = 7;
  headline = 'Spring sale';
  publishedAt = '2024-03-01T18:30:00Z';
  author = { name: 'Example Author' };
  cost = 1250;
  editorNotes = 'Never declared, so never shown';
}

definePresenter({
  for: Post,
  label: (post) => post.headline,
  url: (post) => `#presenters/${post.id}`,
  fields: {
    headline: true,
    publishedAt: { as: 'date', blank: 'Draft' },
    byline: (post) => `by ${post.author.name}`,
    cost: { as: 'currency', if: 'admin' },
  },
});

const DEFINITION = `definePresenter({
  for: Post,
  label: (post) => post.headline,
  url: (post) => \`#presenters/\${post.id}\`,
  fields: {
    headline: true,
    publishedAt: { as: 'date', blank: 'Draft' },
    byline: (post) => \`by \${post.author.name}\`,
    cost: { as: 'currency', if: 'admin' },
  },
});`;

const post = new Post();

export function presenters() {
  const context = { admin: state.admin };
  const examples = {
    "view(post, 'link')": view(post, 'link'),
    "tableFor([post], { link: 'headline', context })": tableFor([post], { link: 'headline', context }),
    'definitionListFor(post, { context })': definitionListFor(post, { context }),
    "serialize(post, { keys: 'snake', context })": view(serialize(post, { keys: 'snake', context }), 'json'),
  };
  return html`<h1>Say once how an object is shown</h1>
    <p class="lead">Links, tables, lists, search, CSV and JSON then agree, and nothing undeclared leaks.</p>
    <section>${code(DEFINITION)}</section>
    ${toggle('Reader', state.admin ? 'admin' : 'guest', { guest: 'Guest', admin: 'Admin' }, (role) => update({ admin: role === 'admin' }))}
    <section class="card">${Object.entries(examples).map(([source, result]) => html`<div class="example">${code(source)}${output(result)}</div>`)}</section>`;
}
