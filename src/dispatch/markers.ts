import { html } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import type { Mode } from '../base/mode.js';
import type { FormatterTools } from '../contract/formatter.js';
import { isolate } from '../lit/bidi.js';
import { textOf, textOfMarkup } from '../lit/text-of.js';
import { isMarkup } from '../values/kinds.js';
import { engineOf } from './engine-of.js';

/** The library's own words among the data, set apart so that they are not taken for it. */
export function marker(
  mode: Mode,
  kind: 'pending' | 'fault' | 'limit',
  text: string,
  title?: string,
): unknown {
  if (mode === 'text') return text;
  return title
    ? html`<bdi class="view-${kind}" part=${kind} title=${title}>${text}</bdi>`
    : html`<bdi class="view-${kind}" part=${kind}>${text}</bdi>`;
}

/** `and 900 more`; `Infinity` stands for a count that is not known. */
export function moreText(count: number, { t }: FormatterTools): string {
  return count === Infinity ? t('moreUnknown') : t('more', { count });
}

export function moreColumnsText(count: number, tools: FormatterTools): string {
  return `${tools.t('table.columns')}: ${moreText(count, tools)}`;
}

export const BLANK_BY_VALUE = Symbol();

/** The explorer's `blank` option, which tells blanks apart. Its `toString` serves where it gives nothing. */
export interface BlankByValue {
  [BLANK_BY_VALUE]?(value: unknown): Record<Mode, unknown> | undefined;
  toString(): string;
}

/** What a blank shows: the `blank` option, which is text, or the translation, which may be markup. */
export function blankOf(tools: FormatterTools): Record<Mode, unknown> {
  const {
    allOptions: { blank },
    t,
    config,
  } = tools;
  if (isMarkup(blank)) return { text: textOf(blank), content: blank };
  const source = blank === undefined ? t('blank') : String(blank);
  if (blank !== undefined || !/[<&]/.test(source)) return { text: source, content: isolate(source) };
  const markup = config.sanitize
    ? String(config.sanitize(source))
    : engineOf(tools).equipment.sanitize?.(source);
  const text = textOfMarkup([markup ?? source]);
  return { text, content: markup === undefined ? text : html`${unsafeHTML(markup)}` };
}
