const SPACE = /[ \t\r\n]*/y;
const SPACE_IN_LINE = /[ \t]*/y;
const NEXT_VALUE = /[ \t]*(?:[\r\n][ \t\r\n]*|(?=\{))/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|NaN|-?Infinity/y;
// eslint-disable-next-line no-control-regex
const STRING_PIECE = /[^"\\\0-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

const VALUES_IN_STEP = 2000;

/**
 * Where a text stops being JSON, and whether it began as JSON Lines.
 * `JSON.parse` gives the place in some engines only, and in no fixed form.
 */
function* findError(text: string): Generator<number, [offset: number, isLines?: boolean]> {
  let at = 0;
  let isLines: boolean | undefined;
  const eat = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    return pattern.test(text) && !!(at = pattern.lastIndex);
  };
  const mark = (character: string | undefined): boolean => {
    eat(isLines ? SPACE_IN_LINE : SPACE);
    return text[at] === character && !!++at;
  };
  const restOfString = (): boolean => {
    while (eat(STRING_PIECE));
    return text[at] === '"' && !!++at;
  };
  const closers: string[] = [];
  for (let count = 1; ; count++) {
    if (count % VALUES_IN_STEP === 0) yield at / text.length;
    if (closers.at(-1) === '}' && !(mark('"') && restOfString() && mark(':'))) break;
    const closer = mark('{') ? '}' : mark('[') ? ']' : '';
    if (closer && !mark(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !(mark('"') ? restOfString() : eat(SCALAR))) break;
    while (closers.length && mark(closers.at(-1))) closers.pop();
    if (closers.length) {
      if (mark(',')) continue;
      break;
    }
    isLines ??= !/[\r\n]/.test(text.slice(0, at).trimStart());
    if (eat(NEXT_VALUE)) continue;
    eat(SPACE);
    break;
  }
  return [at, isLines];
}

/** What other kinds of file start with. */
const OTHER_FORMATS: [start: RegExp, cause: string][] = [
  [/^$/, 'It is empty.'],
  [/^</, 'It is an HTML or XML page, not JSON.'],
  // Two lines with the same separator.
  [/^(?![[{/#])[^,;\t\r\n]*([,;\t]).*[\r\n]+.*\1/, 'It looks like CSV, not JSON.'],
];

/** Finds why a text is not JSON, with the line and column. It pauses, since a large file takes seconds. */
export function* describeSyntaxError(text: string): Generator<number, string> {
  const start = text.trimStart().slice(0, 5000);
  const format = OTHER_FORMATS.find(([pattern]) => pattern.test(start));
  if (format) return format[1];
  const [offset, isLines] = yield* findError(text);
  const before = text.slice(0, offset);
  const lines = before.split(/\r\n?|\n/);
  const where = `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
  const after = text.slice(offset);
  const rest = (isLines ? /.*/.exec(after)![0] : after).trimEnd();
  if (/^(?:[-.eE+]{0,2}|\\(?:u[\da-f]{0,3})?|tr?u?|fa?l?s?|nu?l?)$/.test(rest))
    return `The JSON is cut off at ${where}.`;
  const hint = /^\/[/*]/.test(rest)
    ? ' JSON allows no comments.'
    : /^[\]}]/.test(rest) && before.trimEnd().endsWith(',')
      ? ' JSON allows no comma after the last item.'
      : '';
  return `The JSON has an unexpected ${JSON.stringify(rest[0])} at ${where}.${hint}`;
}
