import { html, nothing, type ChildPart, type TemplateResult } from 'lit';
import { AsyncDirective, directive, type DirectiveResult } from 'lit/async-directive.js';
import { getDirectiveClass } from 'lit/directive-helpers.js';
import { isTemplate } from '../values/kinds.js';
import { textOf } from './text-of.js';

/** A control that opens to more. */
export interface Disclosed {
  /** What shows while it is closed. */
  readonly summary?: unknown;
  /** The control's accessible name, when it has no summary. */
  readonly name?: string;
  /** Builds what it opens to. A browser calls this only while it is open. */
  build(): unknown;
  /** Builds what a server writes inside it, for a page with no script. By default, nothing. */
  buildOnServer?(): unknown;
}

/** Whether Lit is taking over this part from a server's markup. */
export function isHydrated(part: ChildPart): boolean {
  return (part.startNode as Comment).data.startsWith('lit-part');
}

class Disclosure extends AsyncDirective {
  #disclosed!: Disclosed;
  #open = false;
  #hydrated = false;

  render(disclosed: Disclosed): unknown {
    return this.#template(disclosed, disclosed.buildOnServer?.());
  }

  override update(part: ChildPart, [disclosed]: [Disclosed]): unknown {
    this.#disclosed = disclosed;
    this.#hydrated = isHydrated(part);
    return this.#draw();
  }

  #draw(): TemplateResult {
    const disclosed = this.#disclosed;
    // Hydration must be given what the server wrote.
    const closed = (): unknown => (this.#hydrated ? disclosed.buildOnServer?.() : undefined);
    return this.#template(disclosed, this.#open ? disclosed.build() : closed());
  }

  #template({ summary, name }: Disclosed, content: unknown): TemplateResult {
    return html`<details class="view-details" part="details" @toggle=${this.#onToggle}><summary aria-label=${
      name ?? nothing
    } @click=${this.#onClick}>${summary}</summary>${content}</details>`;
  }

  #setOpen(open: boolean): void {
    if (open === this.#open) return;
    this.#open = open;
    this.setValue(this.#draw());
  }

  readonly #onToggle = (event: Event): void => this.#setOpen((event.target as HTMLDetailsElement).open);

  // The toggle event comes a task later, so waiting for it could paint an open and empty box.
  readonly #onClick = (event: Event): void => {
    if (!event.defaultPrevented) this.#setOpen(true);
  };
}

const disclosureDirective = directive(Disclosure);

/** A `<details>` whose content exists only while it is open. Its `String()` is the summary's text. */
export function disclosure(disclosed: Disclosed): DirectiveResult {
  return Object.assign(disclosureDirective(disclosed), { toString: () => textOf(disclosed.summary) });
}

export function isDisclosure(content: unknown): boolean {
  return getDirectiveClass(content) === Disclosure;
}

/** Whether content can stand inside a `<summary>`, which must hold no link or control of its own. */
export function fitsSummary(content: unknown): boolean {
  if (Array.isArray(content)) return content.every(fitsSummary);
  if (!isTemplate(content)) return typeof content !== 'object' || !content;
  return !/<(?!\/|(?:bdi|br|span|time)\b)/.test(content.strings.join('')) && fitsSummary(content.values);
}
