/** How many characters are enough to tell a format by. */
export const START = 5000;

const CSV = 'It looks like CSV, not JSON.';

/** What other kinds of file start with. */
const OTHER_FORMATS: [start: RegExp, cause: string][] = [
  [/^</, 'It is an HTML or XML page, not JSON.'],
  [/^(?:```|~~~)/m, 'It is Markdown with a code fence. Serve only the JSON inside the fence.'],
  // Two lines with the same separator, after up to five titles. A line that opens a bracket is code.
  [/^(?:(?![[{/]).+(?<![[{])[\r\n]+){0,5}(?![[{/#])[^,;\t\r\n]*([,;\t]).*[\r\n]+.*\1/, CSV],
];

/** Names the kind of text that starts like this, if it is a known one. It must have failed as JSON. */
export function otherFormatOf(start: string, isDeclaredCsv = false): string | undefined {
  const text = start.trimStart().slice(0, START);
  // A binary file has commas and line breaks by chance.
  if (text.includes('\0')) return undefined;
  const known = OTHER_FORMATS.find(([pattern]) => pattern.test(text))?.[1];
  return known ?? (isDeclaredCsv && /^[^[{]/.test(text) ? CSV : undefined);
}

/**
 * Names CSV of one column with a quoted heading. It is valid JSON Lines too, in which the heading would be a row.
 * Unless the file is declared to be CSV, the line below must be quoted as well.
 */
export function oneColumnOf(start: string, isDeclaredCsv: boolean): string | undefined {
  const below = /^\s*"[^"\r\n]*"[\r\n]+(.+)/.exec(start)?.[1];
  return below && (isDeclaredCsv || /^"(?:[^"]|"")*"$/.test(below))
    ? 'It looks like CSV of one column, not JSON. If it is JSON Lines, serve it as application/x-ndjson.'
    : undefined;
}
