import type { Config } from '../contract/settings.js';
import { provideOverview } from '../overview/provide.js';
import { createFullViewer, defaultViewer, type Viewer } from './full-viewer.js';

// The functions are synchronous, so they cannot wait for this code as the elements do.
provideOverview();

/**
 * The same functions as the module's own, with their own settings, formatters and rules: for one
 * request, or one test. The global presenters apply unless it lists its own.
 *
 * @example createViewer({ locale: 'de' }).viewText(12345.5) // 12.345,5
 */
export function createViewer(config: Config = {}): Viewer {
  return createFullViewer(config);
}

/**
 * Shows any value in a Lit template: as markup in a child, and as text in an attribute.
 * It follows changes of language and configuration by itself.
 *
 * @example
 * html`<p title=${view(post.createdAt)}>${view(post)}</p>`
 * view(post.createdAt, { as: 'date', format: 'long' })
 * view(post.author, (f) => html`<b>${f.content}</b>`)
 */
export const view: Viewer['view'] = defaultViewer.view;

/**
 * Like `view`, but gives a string and needs no DOM.
 *
 * @example viewText(1999, 'size') // 2 kB
 */
export const viewText: Viewer['viewText'] = defaultViewer.viewText;

/**
 * Shows one field of a record as its table cell would: as its presenter declares it, or else as it is
 * guessed from its name. The result works in a Lit template and in a string.
 *
 * @example html`<p>${viewField(post, 'price')}</p>`
 */
export const viewField: Viewer['viewField'] = defaultViewer.viewField;

/**
 * Shows rows as a `<table>`. Without `fields`, every key of every row is a column.
 *
 * @example
 * tableFor(posts, { fields: ['title', 'author.name', { name: 'price', as: 'currency' }] })
 * tableFor(posts, (t) => t.view('title', 'link'))
 */
export const tableFor: Viewer['tableFor'] = defaultViewer.tableFor;

/**
 * Shows one record as a `<dl>`, with the same fields and builder as `tableFor`.
 *
 * @example definitionListFor(post, { except: ['body'], skipBlank: true })
 */
export const definitionListFor: Viewer['definitionListFor'] = defaultViewer.definitionListFor;

/**
 * Tells how each field was guessed and why. The result can be pasted back as `fields`.
 *
 * @example explain([{ year: 1998 }]) // [{ name: 'year', as: 'identifier', reason: '…' }]
 */
export const explain: Viewer['explain'] = defaultViewer.explain;

/**
 * Merges settings into the configuration. What is already on the page follows.
 *
 * @example configure({ locale: 'de', defaults: { currency: { currency: 'EUR' } } })
 */
export const configure: Viewer['configure'] = defaultViewer.configure;

/**
 * Adds a formatter, or replaces one.
 *
 * @example defineFormatter('uppercase', (value) => String(value).toUpperCase())
 */
export const defineFormatter: Viewer['defineFormatter'] = defaultViewer.defineFormatter;

/**
 * Picks a formatter for matching values, ahead of older and built-in rules.
 * Returns a function that removes the rule.
 *
 * @example addRule('currency', (value, { field }) => field === 'price')
 */
export const addRule: Viewer['addRule'] = defaultViewer.addRule;
