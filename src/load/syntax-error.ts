import { TextCursor } from './text-cursor.js';

const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|NaN|-?Infinity/y;
// eslint-disable-next-line no-control-regex
const STRING_PIECE = /[^"\\\0-\x1f]{1,999}|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const BEFORE_OBJECT = /(?=\{)/y;

const TOKENS_IN_STEP = 2000;

/**
 * Moves the cursor to where the text stops being JSON. Tells whether it began as JSON Lines, and the last
 * mark before that place. `JSON.parse` gives the place in some engines only, and in no fixed form.
 */
function* findError(cursor: TextCursor): Generator<number, [isLines: boolean | undefined, lastMark: string]> {
  const firstLine = cursor.line;
  let isLines: boolean | undefined;
  let lastMark = '';
  const mark = (character: string): boolean => {
    cursor.skipSpace(isLines);
    return cursor.take(character) && !!(lastMark = character);
  };
  const closers: string[] = [];
  for (let tokens = 0; ;) {
    if (++tokens % TOKENS_IN_STEP === 0) yield 0;
    const isKey = closers.at(-1) === '}' && lastMark !== ':';
    if (mark('"')) {
      while (cursor.eat(STRING_PIECE)) if (++tokens % TOKENS_IN_STEP === 0) yield 0;
      if (!cursor.take('"') || (isKey && !mark(':'))) break;
      if (isKey) continue;
    } else if (isKey) break;
    else if (mark('{') || mark('[')) {
      const closer = lastMark === '{' ? '}' : ']';
      if (!mark(closer)) {
        closers.push(closer);
        continue;
      }
    } else if (cursor.eat(SCALAR)) lastMark = '';
    else break;
    while (closers.length && mark(closers.at(-1)!)) closers.pop();
    if (closers.length) {
      if (mark(',')) continue;
      break;
    }
    const { line } = cursor;
    isLines ??= line === firstLine;
    cursor.skipSpace();
    if (cursor.line === line && !cursor.eat(BEFORE_OBJECT)) break;
  }
  return [isLines, lastMark];
}

/**
 * Finds why a text is not JSON, with the line and column. A large file takes seconds, so this pauses, and
 * takes the text in pieces: merely joining them would freeze the page.
 */
export function* describeSyntaxError(pieces: Iterable<string>): Generator<number, string> {
  const cursor = new TextCursor(pieces);
  cursor.skipSpace();
  if (!cursor.ahead.trim()) return 'It is empty.';
  const [isLines, lastMark] = yield* findError(cursor);
  const { line, column, ahead } = cursor;
  const where = `line ${line}, column ${column}`;
  const rest = (isLines ? /.*/.exec(ahead)![0] : ahead).trimEnd();
  if (/^(?:[-.eE+]{0,2}|\\(?:u[\da-f]{0,3})?|tr?u?|fa?l?s?|nu?l?)$/.test(rest))
    return `The JSON is cut off at ${where}.`;
  const hint = /^\/[/*]/.test(rest)
    ? ' JSON allows no comments.'
    : /^[\]}]/.test(rest) && lastMark === ','
      ? ' JSON allows no comma after the last item.'
      : '';
  return `The JSON has an unexpected ${JSON.stringify(rest[0])} at ${where}.${hint}`;
}
