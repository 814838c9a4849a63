import type { Config } from '../contract/settings.js';
import { Engine, type Equipment } from '../dispatch/engine.js';
import { auto, plain } from '../formatters/auto.js';
import { fallback } from '../formatters/fallback.js';
import { viewerWith, type LeanViewer } from './viewer.js';
import en from '../../locales/en.json';

/** Guessing and English, which every viewer has. */
export const BASICS: Equipment = { formatters: { auto }, plain, fallback, localesFor: () => ({ en }) };

/**
 * A viewer with guessing and English only. It takes its formatters and other languages as settings.
 *
 * @example createViewer({ formatters: { number, date }, translations: { de } })
 */
export function createViewer(config: Config = {}): LeanViewer {
  return viewerWith(new Engine(BASICS), config);
}
