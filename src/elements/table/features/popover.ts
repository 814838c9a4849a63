import { css, html, nothing, type CSSResult, type LitElement } from 'lit';
import { lacksLayout } from '../grid/layout.js';

/** A button, and the panel that it opens. */
export interface PopoverView {
  /** Tells it from the other pop-overs of the same `Popover`, such as those of other columns. */
  readonly key?: string;
  /** The button's part names. */
  readonly part: string;
  /** The accessible name of the button and the panel. */
  readonly label: string;
  /** What the button shows, if not the label. */
  readonly face?: unknown;
  /** Called only while the panel is open. */
  content(): unknown;
}

/** The space kept between a panel and the edges of the viewport, in pixels. */
const MARGIN = 8;

/** A feature that draws pop-overs includes these in its own styles. */
export const popoverStyles: CSSResult = css`
  [popover] {
    box-sizing: border-box;
    inset: auto;
    width: max-content;
    max-width: min(24em, 100% - 16px);
    margin: 0;
    padding: 0.6em;
    overscroll-behavior: contain;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    box-shadow: 0 0.25em 1em #0003;
    font-weight: normal;
    text-align: start;
    white-space: normal;
    cursor: auto;
  }
`;

/** Draws buttons with native pop-overs, of which one is open at a time, and keeps that one beside its button. */
export class Popover {
  readonly #host: LitElement;
  #open: { key: string; panel: HTMLElement } | undefined;

  constructor(host: LitElement) {
    (this.#host = host).addController({ hostUpdated: this.#place, hostDisconnected: () => this.close() });
  }

  draw({ key = '', part, label, face, content }: PopoverView): unknown {
    const open = this.#open?.key === key;
    // An element as the target needs no ID, and gives the panel its place in the tab order.
    const aim = ({ currentTarget }: Event): void => {
      const button = currentTarget as HTMLButtonElement;
      const panel = (button.popoverTargetElement = button.nextElementSibling as HTMLElement);
      // A DOM for tests has no pop-overs, so there the panel is only filled and emptied.
      if (!panel.showPopover) this.#follow(open ? undefined : { key, panel });
    };
    const toggle = ({ newState, target }: ToggleEvent): void => {
      if (newState === 'open') this.#follow({ key, panel: target as HTMLElement });
      else if (target === this.#open?.panel) this.#follow(undefined);
    };
    return html`<button
      part=${part}
      aria-label=${face ? label : nothing}
      aria-haspopup="dialog"
      aria-expanded=${open}
      @click=${aim}
    >${face ?? label}</button><div
      popover
      part="popover"
      role="dialog"
      aria-label=${label}
      @beforetoggle=${toggle}
    >${open ? content() : nothing}</div>`;
  }

  close(): void {
    if (this.#open?.panel.isConnected) this.#open.panel.hidePopover?.();
    this.#follow(undefined);
  }

  #follow(open: { key: string; panel: HTMLElement } | undefined): void {
    this.#open = open;
    const method = open ? 'addEventListener' : 'removeEventListener';
    // Scrolling inside a shadow root is not heard outside it.
    for (const target of [window, this.#host.renderRoot])
      for (const type of ['scroll', 'resize']) target[method](type, this.#place, true);
    // The browser shows the panel after `beforetoggle`, and a real click runs microtasks before that.
    if (open) globalThis.requestAnimationFrame?.(this.#place);
    this.#host.requestUpdate();
  }

  /** Puts the panel under its button, or above it if it fits better there. */
  readonly #place = (): void => {
    const panel = this.#open?.panel;
    if (!panel) return;
    // A panel that leaves the page with its column fires no event.
    if (!panel.isConnected) return this.close();
    if (lacksLayout()) return;
    const button = panel.previousElementSibling!.getBoundingClientRect();
    const { style } = panel;
    // Boxes are measured in the viewport's pixels, but a length in a style is multiplied by CSS `zoom`.
    const zoom = panel.currentCSSZoom ?? 1;
    const px = (length: number): string => `${length / zoom}px`;
    const room = Math.min(document.documentElement.clientWidth, innerWidth);
    const [above, below] = [button.top, innerHeight - button.bottom];
    const up = below < Math.min(above, panel.scrollHeight * zoom + 2 * MARGIN, 320 * zoom);
    style.maxHeight = `min(32em, ${px((up ? above : below) - 2 * MARGIN)})`;
    const [width, height] = [panel.offsetWidth * zoom, panel.offsetHeight * zoom];
    const left = panel.matches(':dir(rtl)') ? button.right - width : button.left;
    style.left = px(Math.max(Math.min(left, room - width - MARGIN), MARGIN));
    style.top = px(up ? button.top - height - MARGIN / 2 : button.bottom + MARGIN / 2);
  };
}
