import type { RawOptions } from '../base/raw-options.js';
import { Seam } from '../base/seam.js';
import type { Formatter } from '../contract/formatter.js';
import type { Translations } from '../contract/settings.js';
import { Engine, type Equipment } from '../dispatch/engine.js';
import { footerSeam } from '../fields/footer/footer-seam.js';
import * as formatters from '../formatters/without-html.js';
import { isObject } from '../values/kinds.js';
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

/** Options may be shared, and so lead back to themselves. */
const MOST_DEPTH = 8;

/** A value inside another may be prepared only when the reader opens it, and an element cannot wait for code then. */
function needCodeInside({ fields, overrides, each, as }: RawOptions, depth = 0): void {
  for (const inner of [fields, Object.values(overrides ?? {}), each, isObject(as) && as].flat()) {
    const options = isObject(inner) ? inner : { as: inner };
    if (options.footer) footerSeam.need();
    if (typeof options.as === 'string' && /^html(?:[-_]?safe)?$/i.test(options.as)) htmlSeam.need();
    if (typeof options.locale === 'string') equipment.localesFor(options.locale);
    if (isObject(inner) && depth < MOST_DEPTH) needCodeInside(inner, depth + 1);
  }
}

/** Every formatter and language. The main entry adds what only `configure` can call for: i18next, and the sanitizer of translations. */
export const equipment: Equipment = {
  ...BASICS,
  needCodeInside,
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
