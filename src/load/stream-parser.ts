import { Assembler } from './assembler.js';
import { needsTag, tagged } from './exact-numbers.js';

const QUOTE = 34;
const COMMA = 44;
const BACKSLASH = 92;
/** Setting this bit makes square brackets into braces. */
const AS_BRACE = 32;
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;

/** Whether a character may be part of a number or of a word such as `true`: letters, digits and `+-./`. */
const inWord = (code: number): boolean =>
  code < 58 ? code > 42 && code !== COMMA : (code | 32) > 96 && (code | 32) < 123;

/** The index after the string that starts at `at`, or 0 if its end has not come. */
function endOfString(text: string, at: number): number {
  for (;;) {
    at = text.indexOf('"', at + 1);
    let before = at - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((at - before) & 1) return at + 1;
  }
}

/**
 * Parses JSON, or JSON values one after another, as the text comes. It only finds where the members of large
 * arrays and objects end, and leaves the parsing of each batch of them to the far quicker `JSON.parse`.
 * Bad text throws a `SyntaxError` that is not meant for readers.
 */
export class StreamParser {
  readonly #assembler = new Assembler();
  readonly #batchSize: number;
  #isLines: boolean;
  /** Text that is not scanned yet, and the length of the unfinished token at its start. */
  #unscanned = '';
  #unfinished = 0;
  /** Text that is scanned but not parsed. */
  #batch = '';
  /** Where in the batch each open bracket is, or 0 if it came before. The first is for the top level. */
  readonly #brackets = [0];
  #onNewLine = true;

  /** `isLines` says that the text is declared to be JSON Lines, so one line is a list of one. */
  constructor(isLines = false, batchSize = 2 ** 15) {
    this.#isLines = isLines;
    this.#batchSize = batchSize;
  }

  write(text: string): void {
    this.#unscanned += text;
    // A very long token is scanned again only when the text has doubled, which keeps the time linear.
    if (this.#unscanned.length >= this.#unfinished * 2) this.#scan();
  }

  end(): unknown {
    this.#unscanned += ' ';
    this.#scan();
    if (this.#unscanned || this.#brackets.length > 1) throw new SyntaxError();
    const values = this.#assembler.leave(`${this.#batch}]`) as unknown[];
    if (!values.length && !this.#isLines) throw new SyntaxError();
    return this.#unwrap(values);
  }

  /** The data so far, closed off, or `undefined` while it has too few rows to be worth showing. */
  snapshot(): unknown {
    const values = this.#assembler.snapshot();
    return values && this.#unwrap(values);
  }

  #unwrap(values: unknown[]): unknown {
    return values.length === 1 && !this.#isLines ? values[0] : values;
  }

  #scan(): void {
    const text = this.#unscanned;
    const brackets = this.#brackets;
    const assembler = this.#assembler;
    let batch = this.#batch;
    // The text before `copied` is in the batch.
    let copied = 0;
    let at = 0;
    for (let end; at < text.length; at = end) {
      const code = text.charCodeAt(at);
      const depth = brackets.length - 1;
      end = at + 1;
      if (code <= 32) {
        if (code !== 10 && code !== 13) continue;
        // A value that spans lines is not JSON Lines, whatever the file is called.
        if (depth) this.#isLines = false;
        else this.#onNewLine = true;
        continue;
      }
      const isWord = inWord(code);
      if (code === QUOTE) end = endOfString(text, at);
      else if (isWord) while (end < text.length && inWord(text.charCodeAt(end))) end++;
      if (!end || (isWord && end === text.length)) break;

      if ((code === COMMA || !depth) && batch.length + at - copied - brackets[depth]! > this.#batchSize) {
        this.#flush(batch + text.slice(copied, at));
        batch = '';
        copied = at;
      }
      if (!depth) {
        if ((!this.#onNewLine && code !== OPEN_BRACE) || (code | AS_BRACE) === CLOSE_BRACE)
          throw new SyntaxError();
        this.#onNewLine = false;
        batch += `${text.slice(copied, at)},`;
        copied = at;
      }
      if (isWord) {
        // Only a long number can lose digits. NaN starts with "N", and Infinity ends in "y".
        const suspect = end - at > 15 || code === 78 || text.charCodeAt(end - 1) === 121;
        const word = suspect && text.slice(at, end);
        if (!word || !needsTag(word)) continue;
        batch += text.slice(copied, at) + tagged(word);
        copied = end;
        assembler.hasTags = true;
      } else if ((code | AS_BRACE) === OPEN_BRACE) brackets.push(batch.length + at - copied);
      else if ((code | AS_BRACE) === CLOSE_BRACE) {
        brackets.pop();
        if (depth >= assembler.open.length) continue;
        assembler.leave(batch + text.slice(copied, end));
        batch = '';
        copied = end;
      }
    }
    this.#batch = batch + text.slice(copied, at);
    this.#unscanned = text.slice(at);
    this.#unfinished = text.length - at;
  }

  /** Parses a batch that ends between two members. */
  #flush(batch: string): void {
    const [assembler, brackets] = [this.#assembler, this.#brackets];
    let from = 0;
    for (let depth = assembler.open.length; depth < brackets.length; depth++) {
      const at = brackets[depth]!;
      assembler.enter(batch.slice(from, at), batch[at]!);
      from = at;
      brackets[depth] = 0;
    }
    assembler.add(batch.slice(from));
    assembler.hasTags = false;
  }
}
