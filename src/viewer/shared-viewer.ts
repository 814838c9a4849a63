import type { RawOptions } from '../base/raw-options.js';
import { Seam } from '../base/seam.js';
import { optionsOf } from '../contract/call-options.js';
import type { Formatter } from '../contract/formatter.js';
import { Place } from '../contract/place.js';
import type { Config, Translations } from '../contract/settings.js';
import type { Engine, Equipment } from '../dispatch/engine.js';
import { reportUnusedOptions } from '../fields/select/unused-options.js';
import * as formatters from '../formatters/without-html.js';
import { BASICS } from './lean-viewer.js';
import { viewerWith, type LeanViewer } from './viewer.js';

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

/** The main entry adds what only `configure` can call for: i18next, and the sanitizer of translations. */
export const equipment: Equipment = {
  ...BASICS,
  formatters: { auto, guess, ...Object.fromEntries(byName) },
  localesFor: (locale) =>
    /^en\b/.test(locale) ? BASICS.localesFor(locale) : localesSeam.need().allLocales(),
};

function checkUse(value: unknown, options: RawOptions, engine: Engine): void {
  if ((options.as ?? 'auto') === 'auto')
    reportUnusedOptions(optionsOf(options), () => [[value], new Place()], engine.tools(options));
}

/** A viewer with every formatter and language, though the largest are behind seams. */
export function createSeamedViewer(config: Config = {}): LeanViewer {
  return viewerWith(equipment, config, checkUse);
}

/** The viewer of elements with no provider. The module's own functions use it too. */
export const sharedViewer = createSeamedViewer();
