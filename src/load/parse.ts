import { ViewError } from '../base/errors.js';
import { runToEnd } from '../base/work.js';
import { otherFormatOf } from './other-formats.js';
import { StreamParser } from './stream-parser.js';
import { describeSyntaxError } from './syntax-error.js';

/** Reads JSON or JSON Lines, with no digit lost. Anything else throws a `ViewError` that names the cause. */
export function parseJson(source: string): unknown {
  const text = source.replace(/^\ufeff/, '');
  const parser = new StreamParser();
  try {
    parser.write(text);
    return parser.end();
  } catch {
    throw new ViewError('load-failed', otherFormatOf(text) ?? runToEnd(describeSyntaxError([text])));
  }
}
