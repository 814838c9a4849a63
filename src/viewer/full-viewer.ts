import { createInstance } from 'i18next';
import type { RawOptions } from '../base/raw-options.js';
import { optionsOf } from '../contract/call-options.js';
import type { CommonOptions, FormatterName } from '../contract/options.js';
import { Place } from '../contract/place.js';
import type { Config } from '../contract/settings.js';
import type { Engine, Equipment } from '../dispatch/engine.js';
import { engineOf } from '../dispatch/engine-of.js';
import type { FieldName, FieldOptions, FieldsOptions, FieldValue } from '../fields/types.js';
import { reportUnusedOptions } from '../fields/select/unused-options.js';
import { LOCALES } from '../i18n/locales.js';
import type { ViewResult } from '../lit/live.js';
import { sanitize } from '../safety/sanitize.js';
import { explainValue } from './explain.js';
import type { Explanation } from './explain-field.js';
import { BASICS } from './lean-viewer.js';
import { fieldView } from './view-field.js';
import { viewerWith, type LeanViewer } from './viewer.js';
import * as formatters from '../formatters/index.js';

/** The library's functions, with a configuration, formatters and rules of their own. */
export interface Viewer extends LeanViewer {
  explain(
    value: unknown,
    options?: CommonOptions & Pick<FieldsOptions, 'minorUnits' | 'overview'>,
  ): Explanation[];
  viewField<R, N extends FieldName<R>>(
    record: R | null | undefined,
    name: N,
    options?: FormatterName | NoInfer<FieldOptions<R, FieldValue<R, N>>>,
  ): ViewResult;
}

// An error lists the formatters in this order.
const { auto, guess, ...others } = formatters;

const EVERYTHING: Equipment = {
  ...BASICS,
  formatters: { auto, guess, ...others },
  locales: LOCALES,
  createI18next: createInstance,
  sanitize,
};

function checkUse(value: unknown, options: RawOptions, engine: Engine): void {
  if ((options.as ?? 'auto') === 'auto')
    reportUnusedOptions(optionsOf(options), () => [[value], new Place()], engine.tools(options));
}

/** A viewer with every formatter and language. The code of `overview` is provided apart from it. */
export function createFullViewer(config: Config = {}): Viewer {
  const viewer = viewerWith(EVERYTHING, config, checkUse);
  const explain: Viewer['explain'] = (value, options) =>
    explainValue(value, engineOf(viewer).tools(optionsOf(options)));
  const viewField: Viewer['viewField'] = (record, name, options) =>
    fieldView(engineOf(viewer), record, name, options);
  return Object.assign(viewer, { explain, viewField });
}

/** @internal The viewer behind the module's own functions, and of elements with no provider. */
export const defaultViewer = createFullViewer();
