import { createInstance } from 'i18next';
import type { RawOptions } from '../base/raw-options.js';
import { optionsOf } from '../contract/call-options.js';
import type { CommonOptions, FormatterName } from '../contract/options.js';
import { Place } from '../contract/place.js';
import type { Config } from '../contract/settings.js';
import { Engine } from '../dispatch/engine.js';
import { footerSeam } from '../fields/footer/footer-seam.js';
import { createTally, footerCells, showFooter } from '../fields/footer/footers.js';
import { reportUnusedOptions } from '../fields/select/unused-options.js';
import type { FieldName, FieldOptions, FieldsOptions, FieldValue } from '../fields/types.js';
import { html } from '../formatters/html.js';
import { allLocales } from '../i18n/locales.js';
import type { ViewResult } from '../lit/live.js';
import { sanitize } from '../safety/sanitize.js';
import { explainValue } from './explain.js';
import type { Explanation } from './explain-field.js';
import { equipment, htmlSeam, localesSeam, sharedEngine } from './shared-engine.js';
import { fieldView } from './view-field.js';
import { viewerWith, type LeanViewer } from './viewer.js';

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

// The functions and presenters are synchronous, so they cannot wait for this code as the elements do.
localesSeam.code = { allLocales };
htmlSeam.code = { html };
footerSeam.code = { createTally, footerCells, showFooter };
Object.assign(equipment, { createI18next: createInstance, sanitize });

function checkUse(value: unknown, options: RawOptions, engine: Engine): void {
  if ((options.as ?? 'auto') === 'auto')
    reportUnusedOptions(optionsOf(options), () => [[value], new Place()], engine.tools(options));
}

function fullViewerWith(engine: Engine, config: Config): Viewer {
  const viewer = viewerWith(engine, config, checkUse);
  const explain: Viewer['explain'] = (value, options) =>
    explainValue(value, engine.tools(optionsOf(options)));
  const viewField: Viewer['viewField'] = (record, name, options) => fieldView(engine, record, name, options);
  return Object.assign(viewer, { explain, viewField });
}

/** A viewer with every formatter and language. The code of `overview` is provided apart from it. */
export function createFullViewer(config: Config): Viewer {
  return fullViewerWith(new Engine(equipment), config);
}

/** @internal The viewer behind the module's own functions, and of elements with no provider. */
export const defaultViewer = fullViewerWith(sharedEngine, {});
