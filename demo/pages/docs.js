import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { docsLink, select } from '../controls.js';
import { redraw } from '../state.js';

const FIRST = 'getting-started';

let contents = [];
/** The page that shows, with its `markup` or its `problem`. It stays while the next one loads. */
let shown;

const askedName = () => {
  const [page, name] = location.hash.slice(1).split('/');
  return page === 'docs' ? name || FIRST : undefined;
};

async function load(name) {
  try {
    // Only a reader of the docs pays for the Markdown library.
    const { readContents, readPage } = await import('../manual.js');
    if (!contents.length) contents = await readContents();
    return { name, markup: await readPage(name) };
  } catch (error) {
    return { name, problem: error.message };
  }
}

/** Goes to the heading in the address, or after Back to where the reader was. */
async function arrive() {
  const article = document.querySelector('article');
  // A picture that came later would push the heading down.
  await Promise.allSettled([...article.querySelectorAll('img')].map((picture) => picture.decode()));
  if (!article.isConnected) return;
  const headings = [...article.querySelectorAll('[id]')];
  const heading = headings.find(({ id }) => `#${encodeURI(id)}` === location.hash);
  const top = history.state?.top;
  if (heading && top === undefined) heading.scrollIntoView();
  else scrollTo(0, top ?? 0);
}

async function follow() {
  const name = askedName();
  // The browser's own scrolling could come before `arrive`, or after it.
  history.scrollRestoration = name ? 'manual' : 'auto';
  if (!name) return (shown = undefined);
  if (shown?.name !== name) {
    const page = await load(name);
    if (askedName() !== name) return;
    shown = page;
    redraw();
  }
  await arrive();
}

/** The browser would restore the place before the page is there, so it is kept with the history's entry. */
function keepPlace({ target }) {
  if (target.closest('a')) history.replaceState({ top: scrollY }, '');
}

addEventListener('hashchange', follow);
follow();

const article = ({ markup, problem }) =>
  problem
    ? html`<article><h1>This page did not open</h1><p>${problem} Try ${docsLink(FIRST, 'Getting started')}.</p></article>`
    : html`<article>${unsafeHTML(markup)}</article>`;

export function docs() {
  if (!shown) return html`<div class="docs" aria-busy="true"></div>`;
  const titles = Object.fromEntries(contents);
  const isListed = Object.hasOwn(titles, shown.name);
  if (isListed) document.title = `${titles[shown.name]} · lit-auto-view`;
  return html`<div class="docs" @click=${keepPlace}>
    <nav aria-label="Docs">${contents.map(([name, title]) => html`<a href="#docs/${name}" aria-current=${name === shown.name ? 'page' : nothing}>${title}</a>`)}</nav>
    ${select('Page', 'page', isListed ? shown.name : '', isListed ? titles : { '': 'Choose a page', ...titles }, (name) => (location.hash = `docs/${name}`))}
    ${keyed(shown.name, article(shown))}
  </div>`;
}
