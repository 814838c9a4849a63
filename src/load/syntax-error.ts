const SPACE = /[ \t\r\n]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
// eslint-disable-next-line no-control-regex
const STRING_PIECE = /[^"\\\0-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Where a text stops being JSON. `JSON.parse` says so in some engines only, and in no fixed form. */
function offsetOfError(text: string): number {
  let at = 0;
  const eat = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    return pattern.test(text) && !!(at = pattern.lastIndex);
  };
  const mark = (character: string | undefined): boolean => {
    eat(SPACE);
    return text[at] === character && !!++at;
  };
  const restOfString = (): boolean => {
    while (eat(STRING_PIECE));
    return text[at] === '"' && !!++at;
  };
  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === '}' && !(mark('"') && restOfString() && mark(':'))) return at;
    const closer = mark('{') ? '}' : mark('[') ? ']' : '';
    if (closer && !mark(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !(mark('"') ? restOfString() : eat(SCALAR))) return at;
    while (closers.length && mark(closers.at(-1))) closers.pop();
    eat(SPACE);
    if (!closers.length || !mark(',')) return at;
  }
}

/** Why a text is not JSON, with the line and column. `firstLine` is the number of its first line. */
export function describeSyntaxError(text: string, firstLine = 1): string {
  const offset = offsetOfError(text);
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  const where = `line ${firstLine + lines.length - 1}, column ${lines.at(-1)!.length + 1}`;
  const rest = text.slice(offset, offset + 20).trimEnd();
  const unfinished =
    /^(?:[-.eE+]{0,2}|\\(?:u[\da-f]{0,3})?|tr?u?|fa?l?s?|nu?l?)$/.test(rest) &&
    offset + 20 > text.trimEnd().length;
  return unfinished
    ? `The JSON is cut off at ${where}.`
    : `The JSON has an unexpected ${JSON.stringify(rest[0] ?? text[offset])} at ${where}.`;
}
