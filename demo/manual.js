// Reads the README and the pages of docs/, and turns their Markdown into HTML for the demo.
import highlighter from '@highlightjs/cdn-assets/es/core.js';
import css from '@highlightjs/cdn-assets/es/languages/css.min.js';
import javascript from '@highlightjs/cdn-assets/es/languages/javascript.min.js';
import typescript from '@highlightjs/cdn-assets/es/languages/typescript.min.js';
import xml from '@highlightjs/cdn-assets/es/languages/xml.min.js';
import { Marked, Renderer } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';

for (const [name, language] of Object.entries({ css, javascript, typescript, xml }))
  highlighter.registerLanguage(name, language);
highlighter.registerAliases(['vue', 'svelte'], { languageName: 'xml' });
highlighter.registerAliases('angular-ts', { languageName: 'typescript' });

// A build finds these two patterns, and copies every file that they match beside the demo.
const README = new URL('../README.md?no-inline', import.meta.url).href;
const inDocs = (file) => new URL(`../docs/${file}?no-inline`, import.meta.url).href;

const pathOf = (name) => (name === 'readme' ? '/README.md' : `/docs/${name}.md`);
const resolve = (href, name) => new URL(href, `file://${pathOf(name)}`);
const nameAt = (path) => (path === pathOf('readme') ? 'readme' : /^\/docs\/([\w-]+)\.md$/.exec(path)?.[1]);

/** Where a link on a page leads in the demo, which has no file of the repository but the manual's. */
function linkTarget(href, from) {
  const { protocol, pathname, hash } = resolve(href, from);
  if (protocol !== 'file:') return href;
  const name = nameAt(pathname);
  return name && `#docs/${name}${hash.replace('#', '/')}`;
}

function pictureSource(href, from) {
  const { protocol, pathname } = resolve(href, from);
  return protocol === 'file:' ? inDocs(pathname.replace('/docs/', '')) : href;
}

/** Code and tables scroll sideways on a phone, so the keyboard must be able to reach them. */
const rendererFor = (name) => ({
  link(token) {
    const href = linkTarget(token.href, name);
    return href
      ? Renderer.prototype.link.call(this, { ...token, href })
      : this.parser.parseInline(token.tokens);
  },
  image(token) {
    return Renderer.prototype.image.call(this, { ...token, href: pictureSource(token.href, name) });
  },
  table(token) {
    return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`;
  },
  code(token) {
    const language = token.lang?.split(' ')[0];
    const coloured = highlighter.getLanguage(language) && {
      text: highlighter.highlight(token.text, { language }).value,
      escaped: true,
    };
    return Renderer.prototype.code.call(this, { ...token, ...coloured }).replace('<pre', '<pre tabindex="0"');
  },
});

async function read(name) {
  const response = await fetch(name === 'readme' ? README : inDocs(`${name}.md`));
  const text = response.ok ? await response.text() : '';
  // Some hosts answer for a missing file with the demo's own page.
  if (!text.startsWith('#')) throw new Error(`The manual has no page “${name}”.`);
  return text;
}

/** A page as HTML. Each heading's ID is its address in the demo, so the browser can find it too. */
export async function readPage(name) {
  const marked = new Marked(gfmHeadingId({ prefix: `docs/${name}/` }), { renderer: rendererFor(name) });
  return marked.parse(await read(name));
}

/** The names and titles of the pages, as the README's table lists them. */
export async function readContents() {
  const listed = (await read('readme')).matchAll(/^\| \[(.+?)\]\(docs\/([\w-]+)\.md\)/gm);
  return [['readme', 'Introduction'], ...[...listed].map(([, title, name]) => [name, title])];
}
