import type { Formatter } from '../contract/formatter.js';
import type { Formatters } from '../contract/options.js';
import { auto } from './auto.js';
import { blank } from './blank.js';
import { boolean } from './boolean.js';
import { currency } from './currency.js';
import { date } from './date.js';
import { datetime } from './datetime.js';
import { definitionList } from './definition-list.js';
import { delimited } from './delimited.js';
import { duration } from './duration.js';
import { email } from './email.js';
import { enumeration } from './enum.js';
import { fileLink } from './file-link.js';
import { guess } from './guess.js';
import { html } from './html.js';
import { human } from './human.js';
import { identifier } from './identifier.js';
import { image } from './image.js';
import { json } from './json.js';
import { link } from './link.js';
import { list } from './list.js';
import { masked } from './masked.js';
import { number } from './number.js';
import { percentage } from './percentage.js';
import { phone } from './phone.js';
import { precision } from './precision.js';
import { relative } from './relative.js';
import { self } from './self.js';
import { sentence } from './sentence.js';
import { size } from './size.js';
import { table } from './table.js';
import { text } from './text.js';
import { time } from './time.js';

export const FORMATTERS = {
  auto,
  guess,
  blank,
  self,
  text,
  boolean,
  date,
  datetime,
  time,
  relative,
  duration,
  number,
  delimited,
  precision,
  currency,
  percentage,
  human,
  size,
  phone,
  link,
  email,
  image,
  fileLink,
  sentence,
  list,
  html,
  htmlSafe: html,
  table,
  definitionList,
  identifier,
  enum: enumeration,
  masked,
  json,
} satisfies Record<keyof Formatters, unknown> as unknown as Record<string, Formatter>;
