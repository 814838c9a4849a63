import { lazy, memo } from '../../base/cache.js';
import type { Display, FormatterTools, Writing } from '../../contract/formatter.js';
import { Place } from '../../contract/place.js';
import { moreText } from '../../dispatch/markers.js';
import { DATES, monthsIn } from '../../fields/guesses/dates.js';
import type { Addition } from '../../fields/guesses/field-rule.js';
import { FIELD_RULES } from '../../fields/guesses/field-rules.js';
import { isBlank } from '../../values/kinds.js';
import { datesWith, SAMPLE_YEAR } from './date-digits.js';
import { fold, isDigits } from './search-terms.js';

/* The text that formatters add to a value's own characters. It is learnt by having them write samples. */

/** Between them, these have every plural form. */
const COUNTS = [0, 1, 1.5, 2, 3, 5, 11, 21, 100];
const times = (factors: number[]): number[] =>
  factors.flatMap((factor) => COUNTS.map((count) => count * factor));

/** For each way of writing, values whose texts have every word and sign that it can add. */
const SAMPLES: Record<Writing, () => unknown[]> = {
  text: () => [],
  guesses: () => [],
  flags: () => [true, false],
  digits: () => [-1234567890.25, 1e21, 1e-13, Infinity],
  rounded: () => [
    ...SAMPLES.digits(),
    ...times(Array.from({ length: 40 }, (_, power) => 10 ** (power - 12))),
  ],
  lengths: () => [
    ...times([-1, 1e3, 6e4, 36e5, 864e5]),
    ...COUNTS.map((count) => `P${count}Y${count}M${count}W${count}D`),
    'P1Y1M',
  ],
  // Every month and every hour of the day.
  moments: () => [
    ...Array.from({ length: 26 }, (_, at) =>
      new Date(Date.UTC(SAMPLE_YEAR, 0, 3 + at * 14, at, 30)).toISOString().slice(0, 16),
    ),
    ...['T12:00', 'T00:00', ''].map((time) => `${SAMPLE_YEAR}-12-28${time}`),
  ],
};

/** The longest run of digits that each way of writing can make up. A date's parts may run together without their dots. */
const MADE_UP_DIGITS: Partial<Record<Writing, number>> = { rounded: Infinity, lengths: Infinity, moments: 6 };

const vocabularies = new WeakMap<Display, string>();

const textOf = (display: Display, samples: unknown[]): string =>
  fold([null, ...samples].map((sample) => display.text(sample, new Place())).join('  '));

/** The folded text of all the samples of a formatter that says what it writes. */
function vocabularyOf(display: Display): string {
  const samples = (): unknown[] => (display.writes as Writing[]).flatMap((writing) => SAMPLES[writing]());
  return vocabularies.get(display) ?? vocabularies.set(display, textOf(display, samples())).get(display)!;
}

/** Whether a formatter may write a piece of text that is not in its value. One that does not say may write anything. */
export function mayAdd(display: Display, piece: string): boolean {
  const { writes } = display;
  if (!writes) return true;
  if (!isDigits(piece)) return vocabularyOf(display).includes(piece);
  // The app's own word for a blank or a yes may have digits.
  return (
    writes.some((writing) => piece.length <= MADE_UP_DIGITS[writing]!) ||
    textOf(display, writes.includes('flags') ? SAMPLES.flags() : []).includes(piece)
  );
}

/** What the rules for single values add. */
const FOR_VALUES: Addition[] = [
  { as: 'boolean', forValue: (value) => typeof value === 'boolean' },
  { as: 'number', forValue: (value) => typeof value === 'number' || typeof value === 'bigint' },
  { as: 'text', forValue: isBlank },
];

/** Stands for a member in a sample of a list. No language has this character. */
const MEMBER = '\ue000';

/** What the guesses of one table add, at any depth of its cells. */
export class AddedText {
  readonly #tools: FormatterTools;
  readonly #displayOf = memo((as: string) => this.#tools.prepareGuess({ as }));
  readonly #all = [...new Set([...FOR_VALUES, ...FIELD_RULES.flatMap(({ adds }) => adds ?? [])])];

  /** What goes between the members of a list. */
  readonly #connectors = lazy(() =>
    [2, 3].map((length) => this.#listText(Array<string>(length).fill(MEMBER))).join('\n\n'),
  );

  /** What goes around and between members, and in place of those that a limit leaves out. */
  readonly #aroundMembers = lazy(() => {
    const { t } = this.#tools;
    const counts = [...COUNTS, Infinity].map((count) => moreText(count, this.#tools));
    // In Spanish and Hebrew the word for "and" changes with the word after it.
    const varied = this.#listText(['i', 'i']);
    return fold([this.#connectors(), varied, ...counts, t('tooDeep'), '(),;:…"-'].join(' '));
  });

  /** The text of sample dates and months, if they are written in the usual way and in the Gregorian calendar. */
  readonly #gregorianDates = lazy((): string | undefined => {
    const texts = ['date', 'datetime']
      .map(this.#displayOf)
      .map((display) => display.writes && vocabularyOf(display));
    const isGregorian = texts.every((text) => text && text.includes(String(SAMPLE_YEAR)));
    return isGregorian ? [...texts, fold(monthsIn(this.#tools))].join('  ') : undefined;
  });

  constructor(tools: FormatterTools) {
    this.#tools = tools;
  }

  #listText(items: string[]): string {
    const as = this.#tools.config.defaultListFormatter;
    return this.#tools.prepareGuess({ as, each: 'text' }).text(items, new Place({ inline: true }));
  }

  /** Whether one guess may add a piece. */
  isAddedBy({ as }: Addition, piece: string): boolean {
    const tools = this.#tools;
    if (typeof as !== 'string') return !/\d/.test(piece) && fold(as(tools, piece.length)).includes(piece);
    return mayAdd(this.#displayOf(as), piece);
  }

  /** Learns the words of each guess in a step of its own, as all of them at once would stall the page. */
  *learnWords(term: string): Generator<void> {
    for (const addition of this.#all) yield void this.isAddedBy(addition, term);
  }

  /** The guesses that may add a piece. Of dates, which nearly all rows have, only some years may add digits. */
  readonly sourcesOf = memo((piece: string): Addition[] =>
    this.#all.flatMap((addition) => {
      const samples = addition === DATES && /^\d{3,}$/.test(piece) && this.#gregorianDates();
      if (samples) return datesWith(piece, samples) ?? [];
      return this.isAddedBy(addition, piece) ? addition : [];
    }),
  );

  /** The letters that may touch a member, as the word for "and" does in some languages. */
  get joiners(): string {
    return (
      fold(this.#connectors())
        .match(new RegExp(`(?<=${MEMBER})\\p{L}+|\\p{L}+(?=${MEMBER})`, 'gu'))
        ?.join('') ?? ''
    );
  }

  /** Whether one character may part two members, so that a search reads their digits as one number. */
  get joinsDigits(): boolean {
    return new RegExp(`${MEMBER}[^]?${MEMBER}`).test(this.#connectors());
  }

  isAroundMembers(piece: string): boolean {
    return !/\d/.test(piece) && this.#aroundMembers().includes(piece);
  }
}
