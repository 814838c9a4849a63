import type { RawOptions } from '../base/raw-options.js';

/** The rules that `guesses` can switch off: those for values, for fields, and for the shape of a reply. */
export const GUESS_NAMES = [
  'email',
  'url',
  'date',
  'datetime',
  'day',
  'epoch',
  'identifier',
  'year',
  'stamp',
  'file',

  'money',
  'writtenDate',
  'compactDate',
  'month',
  'localTime',
  'duration',
  'size',
  'percent',
  'flag',
  'html',
  'json',
  'series',
  'position',
  'label',
  'version',
  'order',
  'lines',
  'pairs',
  'numberedLast',
  'badge',

  'envelope',
  'keyedRecords',
  'keyedValues',
  'columns',
  'tuples',
  'payload',
] as const;

export type GuessName = (typeof GUESS_NAMES)[number];

/** `false` switches the rule of that name off. */
export type Guesses = { readonly [Name in GuessName]?: boolean };

/** Whether a rule applies. The option of a call or field comes before the setting. */
export function isGuessOn(
  name: string,
  { allOptions, config }: { allOptions: RawOptions; config: { guesses: Guesses } },
): boolean {
  const asked = allOptions.guesses as Guesses | undefined;
  return asked?.[name as GuessName] ?? config.guesses[name as GuessName] ?? true;
}
