import { memo } from '../base/cache.js';
import { intl } from '../base/intl.js';
import type { Mode } from '../base/mode.js';
import type { Formatter } from '../contract/formatter.js';
import { inBothModes } from '../contract/modes.js';
import type { As } from '../contract/options.js';
import type { Place } from '../contract/place.js';
import { joinLine } from '../fields/open/line.js';
import { textOf } from '../lit/text-of.js';
import { eachItem } from './parts/each-item.js';

declare module '../contract/options.js' {
  interface Formatters {
    sentence: SentenceOptions;
  }
}

export interface SentenceOptions {
  /** How to show each item. */
  each?: As;
  /** Joins with "and", with "or", or with neither. */
  type?: Intl.ListFormatType;
  /** Between items, but for the last two. */
  wordsConnector?: string;
  /** Between the items of a pair. */
  twoWordsConnector?: string;
  /** Before the last of three or more. */
  lastWordConnector?: string;
}

/** Joins items as the language does. @example view(['a', 'b', 'c'], 'sentence') // a, b, and c */
export const sentence: Formatter<unknown, SentenceOptions> = {
  allowedOptions: ['each', 'type', 'wordsConnector', 'twoWordsConnector', 'lastWordConnector'],
  prepare({ each, type, wordsConnector, twoWordsConnector, lastWordConnector }, tools) {
    const { show: showItems, meaning } = eachItem(each, true, tools);
    const format = intl(Intl.ListFormat, tools.locale, { type });
    /** What goes before each of `words`. */
    const connectorsOf = (words: string[]): string[] => {
      const connectors = [''];
      for (const { type: part, value } of format.formatToParts(words)) {
        if (part === 'element') connectors.push('');
        else connectors[connectors.length - 1] += value;
      }
      return connectors;
    };
    const usual = memo((count: number) => connectorsOf(Array<string>(count).fill('a')));
    // In Spanish and Hebrew the word for "and" changes with the word after it.
    const varies = /^(?:es|he)\b/.test(tools.locale);

    const show = (mode: Mode, value: unknown, place: Place): unknown => {
      const { shown, more } = showItems(mode, value, place);
      const count = shown.length;
      const connectors =
        varies && !more
          ? connectorsOf(shown.map((item) => textOf(item) || 'a'))
          : usual(more ? count + 1 : count);
      const between = (index: number): string =>
        (more || index < count - 1 ? wordsConnector : count === 2 ? twoWordsConnector : lastWordConnector) ??
        connectors[index]!;
      return joinLine(mode, shown, between, more, place, tools, place.amongOthers && count > 1);
    };
    return { nests: true, meaning, ...inBothModes(show) };
  },
};
