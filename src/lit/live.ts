import type { ChildPart, Part } from 'lit';
import {
  AsyncDirective,
  directive,
  PartType,
  type DirectiveResult,
  type PartInfo,
} from 'lit/async-directive.js';
import type { Changes } from '../base/changes.js';
import type { Mode } from '../base/mode.js';

/** Shows a value. `refresh` asks for another call; it is missing on the server. */
export type Draw = (mode: Mode, refresh?: () => void) => unknown;

/** What `view()` returns: a Lit directive, whose `String()` is the value's text. */
export type ViewResult = DirectiveResult & { toString(): string };

/** Parents that show text nodes but not the elements a formatter makes. */
function takesTextOnly(parent: Node | null): boolean {
  const { localName, namespaceURI } = (parent ?? {}) as Partial<Element>;
  return (
    localName === 'textarea' ||
    localName === 'title' ||
    (!!namespaceURI?.endsWith('svg') && localName !== 'foreignObject')
  );
}

class Live extends AsyncDirective {
  #mode: Mode;
  #draw!: Draw;
  #changes: Changes | undefined;

  readonly #refresh = (): void => {
    if (this.isConnected) this.setValue(this.#draw(this.#mode, this.#refresh));
  };

  constructor(part: PartInfo) {
    super(part);
    // Lit's production build renames these members, so the two builds cannot share a directive.
    if ('_$committedValue' in part && !('_$initialize' in this))
      throw new Error(
        'A development build of Lit cannot draw this view. Use the `html` and `render` of the same build.',
      );
    this.#mode = part.type === PartType.CHILD ? 'content' : 'text';
  }

  render(draw: Draw, _changes?: Changes): unknown {
    return draw(this.#mode);
  }

  // The server calls only `render`, so all subscribing happens here.
  override update(part: Part, [draw, changes]: [Draw, Changes?]): unknown {
    if (!this.#draw && takesTextOnly((part as ChildPart).parentNode)) this.#mode = 'text';
    if (changes !== this.#changes) {
      this.#changes?.delete(this.#refresh);
      changes?.add(this.#refresh);
    }
    this.#draw = draw;
    this.#changes = changes;
    return draw(this.#mode, this.#refresh);
  }

  override disconnected(): void {
    this.#changes?.delete(this.#refresh);
  }

  override reconnected(): void {
    this.#changes?.add(this.#refresh);
    this.#refresh();
  }
}

const liveDirective = directive(Live);

/** Text in an attribute and markup in a child, drawn again on `changes` or when it asks. */
export function live(draw: Draw, changes?: Changes): ViewResult {
  return Object.assign(liveDirective(draw, changes), { toString: () => draw('text') as string });
}
