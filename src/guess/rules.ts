import type { AnyRecord } from '../base/any-record.js';
import { attempt } from '../base/errors.js';
import { resolve } from '../contract/adapter.js';
import type { FormatterTools } from '../contract/formatter.js';
import { isGuessOn } from '../contract/guesses.js';
import type { Place } from '../contract/place.js';
import type { Rule } from '../contract/rule.js';
import { isPresented } from '../values/description.js';
import { sampleOf, take } from '../values/items.js';
import { isBlank, isBlob, isList, isMarkup, isRecord, typeOf } from '../values/kinds.js';
import { rendererOf } from '../values/record.js';
import { isEmail, isImageUrl, isWebUrl } from './addresses.js';
import { isAttachment, readAttachment } from './attachment.js';
import { labelOf } from './label.js';
import { guessMoment, isDay, traitsAt } from './traits.js';

function rule<V>(
  name: string,
  as: string | AnyRecord,
  reason: string,
  test: Rule<V>['test'] = () => true,
): Rule<V> {
  return { name, reason, options: typeof as === 'string' ? { as } : as, test };
}

/** The year 1000. Earlier dates in data are placeholders, such as `0001-01-01`, and stay as written. */
const EARLIEST = -30_610_224_000_000;

/** The kind of moment a value is; `day` is a midnight that stands for a calendar day. */
function momentKind(value: unknown, place: Place, tools: FormatterTools): string | undefined {
  const moment = guessMoment(
    value,
    typeof value === 'number' && isGuessOn('epoch', tools) && traitsAt(place).epoch,
  );
  if (!moment || (moment.time < EARLIEST && typeof value === 'string')) return undefined;
  return isDay(moment, place) && isGuessOn('day', tools) ? 'day' : moment.kind;
}

const isKind =
  (kind: string, other = kind): Rule['test'] =>
  (value, place, tools) => {
    const found = momentKind(value, place, tools);
    return found === kind || found === other;
  };

/** Whether a list holds only rows, and at least one of them has nothing to be called by. */
function needsTable(list: unknown, _place: Place, tools: FormatterTools): boolean {
  if (!isList(list) || (Array.isArray(list) && typeof list[0] !== 'object' && list[0])) return false;
  let unlabelled = false;
  for (const item of sampleOf(Array.isArray(list) ? list : take(list, 20).items, 20)) {
    const fits = attempt(() => {
      const row = resolve(item, tools, true);
      if (!isRecord(row)) return isBlank(row) || (Array.isArray(row) && (unlabelled = true));
      unlabelled ||=
        !rendererOf(row) && !isAttachment(row, tools.config) && labelOf(row, tools.config) === undefined;
      return true;
    });
    if (fits === false) return false;
  }
  return unlabelled;
}

const day = rule('day', 'date', 'midnight UTC, standing for a calendar day', isKind('day'));
const image = (value: unknown, _place: Place, { allOptions, config }: FormatterTools): unknown => {
  if (!allOptions.images) return false;
  if (isBlob(value)) return /^image\/(?!svg)/.test(value.type);
  if (isRecord(value) && !isAttachment(value, config)) return false;
  return isImageUrl(String(readAttachment(value, config)?.source));
};

/** Dates, URLs and addresses all have one of these marks. Most text has none, and needs no other test. */
const MARKS = /[:@/]|^\d{4}-/;

const STRINGS: Rule<string>[] = [
  rule('text', 'text', 'text, shown as written', (value) => !MARKS.test(value)),
  rule('email', 'email', 'an email address', isEmail),
  rule('datetime', 'datetime', 'an ISO 8601 date and time', isKind('instant', 'local')),
  rule('date', 'date', 'an ISO 8601 date', isKind('date')),
  day,
  rule('image', 'image', 'the URL of an image, and images are on', image),
  rule('url', 'link', 'an http or https URL', isWebUrl),
  rule('text', 'text', 'text, shown as written'),
];

const NUMBERS: Rule<number | bigint>[] = [
  rule('number', 'number', 'a number', (_, place) => {
    const { identifier, year, epoch, dated } = traitsAt(place);
    return !(identifier || year || epoch || dated);
  }),
  rule(
    'identifier',
    'identifier',
    'the name says it is an identifier or code',
    (value, place) => traitsAt(place).identifier && isWhole(value),
  ),
  rule(
    'year',
    'identifier',
    'the name says it is a year',
    (value, place) => traitsAt(place).year && isWhole(value) && value >= 1000 && value <= 9999,
  ),
  day,
  rule('epoch', 'datetime', 'an epoch time in 2001–2100, under a time-like name', isKind('instant')),
  rule(
    'stamp',
    'identifier',
    'a number under a date-like name that is no recent epoch time',
    (value, place) => traitsAt(place).dated && isWhole(value),
  ),
  rule('number', 'number', 'a number'),
];

const OBJECTS: Rule<object>[] = [
  rule('rendered', {}, 'its presenter draws it', (value) => rendererOf(value)),
  rule('presented', 'guess', 'an object with a presenter', isPresented),
  rule('rows', {}, 'a list of records with no labels', needsTable),
  rule('list', {}, 'a list', isList),
  rule('markup', {}, 'a Lit template or DOM node', isMarkup),
  rule('image', 'image', 'an image file, and images are on', image),
  rule('url', 'link', 'a URL', (value) => value instanceof URL),
  rule(
    'file',
    'fileLink',
    'a file',
    (value, _, { config }) => isBlob(value) || (isRecord(value) && isAttachment(value, config)),
  ),
  rule('record', 'guess', 'an object: its label, or else its fields', isRecord),
  day,
  // These are dates by their type, so `guesses` has no name to switch them off by.
  rule('dateObject', 'date', 'a date', isKind('date')),
  rule('time', 'time', 'a time of day', isKind('time')),
  rule('datetimeObject', 'datetime', 'a date and time', isKind('instant', 'local')),
  rule('duration', 'duration', 'a duration', (value) => typeOf(value) === 'Temporal.Duration'),
  rule('bytes', 'size', 'binary data', (value) => /ArrayBuffer$|^DataView$/.test(typeOf(value))),
  rule('other', 'text', 'shown as text'),
];

function isWhole(value: number | bigint): boolean {
  return typeof value === 'bigint' || Number.isInteger(value);
}

/** The built-in rules for each `typeof`, in order. The last of each takes anything. */
const RULES: Record<string, Rule<never>[]> = {
  string: STRINGS,
  number: NUMBERS,
  bigint: NUMBERS,
  boolean: [rule('boolean', 'boolean', 'true or false')],
  object: OBJECTS,
};

/** The first rule that takes a value that is not blank: among `custom`, then its field's, then the built-in ones. */
export function ruleFor(value: unknown, place: Place, tools: FormatterTools, custom: readonly Rule[]): Rule {
  for (const candidate of custom) if (candidate.test(value, place, tools)) return candidate;
  const chosen = place.traits?.rule;
  if (chosen?.test(value, place, tools)) return chosen;
  for (const candidate of (RULES[typeof value] ?? []) as Rule[])
    if (candidate.test(value, place, tools) && isGuessOn(candidate.name, tools)) return candidate;
  return OBJECTS.at(-1) as Rule;
}
