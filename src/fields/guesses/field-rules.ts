import { compactDate, epochDigits, leadingEpoch, localTime, month, writtenDate } from './dates.js';
import type { FieldRule } from './field-rule.js';
import { html } from './html.js';
import { label } from './label.js';
import { money } from './money.js';
import { amounts, hashes, months, slashDates, version } from './orders.js';
import { pairs } from './pairs.js';
import { position, series } from './tuples.js';
import { countedDuration, flag, isoDuration, ordinal, percent, size } from './units.js';
import { json } from './json.js';

/** The first rule that matches a field is its rule. */
export const FIELD_RULES: readonly FieldRule[] = [
  version,
  money,
  epochDigits,
  leadingEpoch,
  compactDate,
  month,
  localTime,
  countedDuration,
  size,
  percent,
  ordinal,
  flag,
  writtenDate,
  isoDuration,
  html,
  json,
  pairs,
  series,
  position,
  label,
  slashDates,
  amounts,
  months,
  hashes,
];
