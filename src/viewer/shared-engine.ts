import { Seam } from '../base/seam.js';
import type { Formatter } from '../contract/formatter.js';
import type { Translations } from '../contract/settings.js';
import { Engine, type Equipment } from '../dispatch/engine.js';
import * as formatters from '../formatters/without-html.js';
import { BASICS } from './lean-viewer.js';

/** The words of every language but English. */
export const localesSeam = new Seam<{ allLocales(): Record<string, Translations> }>();

/** The `html` formatter, which brings DOMPurify. */
export const htmlSeam = new Seam<{ html: Formatter<string> }>();

const html: Formatter<string> = {
  allowedOptions: [],
  prepare: (options, tools) => htmlSeam.need().html.prepare(options, tools),
};

// An error lists the formatters in this order.
const { auto, guess, ...others } = { ...formatters, html, htmlSafe: html };
const byName = Object.entries(others).sort(([a], [b]) => (a < b ? -1 : 1));

/** Every formatter and language. The main entry adds what only `configure` can call for: i18next, and the sanitizer of translations. */
export const equipment: Equipment = {
  ...BASICS,
  formatters: { auto, guess, ...Object.fromEntries(byName) },
  localesFor: (locale) =>
    /^en\b/.test(locale) ? BASICS.localesFor(locale) : localesSeam.need().allLocales(),
};

/** The engine of elements with no viewer, and of the module's own functions. */
export const sharedEngine = new Engine(equipment);

/** An engine that runs none of the app's code, not even its presenters. */
export function isolatedEngine(): Engine {
  const engine = new Engine(equipment);
  engine.config = { ...engine.config, presenters: [] };
  return engine;
}
