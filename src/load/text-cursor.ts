/** How much text is at hand after the cursor, unless the text ends first. No pattern may need more. */
const LOOKAHEAD = 5000;

const SPACES = /[ \t]{1,999}/y;
const LINE_BREAK = /\r\n?|\n/y;

/** Reads forward through a text that comes in pieces, and never holds more than a few of them. */
export class TextCursor {
  line = 1;
  readonly #pieces: Iterator<string>;
  #text = '';
  #at = 0;
  /** Where the line starts in `#text`. It is negative if that was in an earlier piece. */
  #lineStart = 0;

  constructor(pieces: Iterable<string>) {
    this.#pieces = pieces[Symbol.iterator]();
    this.#moveTo(0);
  }

  get column(): number {
    return this.#at - this.#lineStart + 1;
  }

  /** The start of what is still to read. */
  get ahead(): string {
    return this.#text.slice(this.#at, this.#at + LOOKAHEAD);
  }

  /** Passes this character, if it comes next. */
  take(character: string): boolean {
    return this.#text[this.#at] === character && this.#moveTo(this.#at + 1);
  }

  /** Passes what a sticky pattern matches here. */
  eat(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    return pattern.test(this.#text) && this.#moveTo(pattern.lastIndex);
  }

  /** Passes white space, or with `inLine` only as far as the end of the line. */
  skipSpace(inLine?: boolean): void {
    while (this.#text.charCodeAt(this.#at) <= 32) {
      if (this.eat(SPACES)) continue;
      if (inLine || !this.eat(LINE_BREAK)) return;
      this.line++;
      this.#lineStart = this.#at;
    }
  }

  #moveTo(at: number): true {
    this.#at = at;
    for (let piece; this.#text.length - this.#at < LOOKAHEAD && !(piece = this.#pieces.next()).done;) {
      this.#text = this.#text.slice(this.#at) + piece.value;
      this.#lineStart -= this.#at;
      this.#at = 0;
    }
    return true;
  }
}
