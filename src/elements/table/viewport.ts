import type { LitElement, ReactiveController } from 'lit';
import { RowWindow } from '../../rows/window.js';

/** Keeps track of which rows are in view, and moves them by wheel and keyboard. */
export class Viewport implements ReactiveController {
  /** The element has no box, so nothing needs drawing. */
  hidden = false;
  readonly #host: LitElement;
  #observer: ResizeObserver | undefined;
  #scroller: HTMLElement | undefined;
  #window = new RowWindow(0, 1, 0);
  #rowHeight = 0;
  #viewHeight = 0;
  #offset = 0;
  /** The `scrollTop` that `#offset` stands for. Any other means that the user has scrolled. */
  #scrollTop = 0;

  #position: [left: number, top: number] = [0, 0];

  constructor(host: LitElement) {
    (this.#host = host).addController(this);
  }

  hostConnected(): void {
    // A browser forgets how an element was scrolled when it is moved.
    const [left, top] = this.#position;
    void this.#host.updateComplete.then(
      () => (left || top) && this.#box?.scrollTo(this.#scroller ? { left } : { left, top }),
    );
  }

  hostDisconnected(): void {
    this.#watch(undefined);
  }

  /** The positions to draw. Until they are measured, rows and view are taken to be of a usual size. */
  range(count: number): [number, number] {
    this.#window = new RowWindow(
      count,
      this.#rowHeight || 40,
      this.#rowHeight ? this.#viewHeight : 500,
      globalThis.devicePixelRatio,
    );
    return this.#window.range(this.#window.clamp(this.#offset));
  }

  /** The position of the first row in view. */
  get top(): number {
    return Math.floor(this.#window.clamp(this.#offset) / (this.#rowHeight || Infinity));
  }

  get scrolled(): boolean {
    return this.#offset > 0;
  }

  /** Moves the view by some rows, since that many came or went above it. */
  shift(rows: number): void {
    this.#offset = Math.max(this.#window.clamp(this.#offset) + rows * this.#rowHeight, 0);
  }

  /** Scrolls no more than it must to show a row. */
  show(position: number): void {
    const box = this.#box;
    if (this.#scroller) {
      const top = position * this.#rowHeight;
      return this.#moveTo(Math.min(top, Math.max(this.#offset, top + this.#rowHeight - this.#viewHeight)));
    }
    box
      ?.querySelector(`:scope > table > tbody > [aria-rowindex="${position + 2}"]`)
      ?.scrollIntoView({ block: 'nearest' });
  }

  toTop(): void {
    this.#offset = 0;
    if (!this.#scroller) this.#box?.scrollTo({ top: 0 });
  }

  /** Measures rows afresh, since they may have become shorter. */
  restart(): void {
    this.#rowHeight = 0;
    this.#resized(this.#scroller!);
  }

  /**
   * Fills the room of the rows that are not drawn. This must come before anything is measured, or
   * the browser would see a shorter table and scroll up.
   */
  space(scroller: HTMLElement | undefined): void {
    this.#watch(scroller);
    const style = this.#box?.querySelector('tbody')!.style;
    const [above, below] = this.#window.gaps(this.#window.clamp(this.#offset));
    const sizes = { '--_above': above, '--_below': below, height: this.#rowHeight };
    // Set through the CSSOM, as a Content-Security-Policy refuses style attributes.
    for (const [name, pixels] of Object.entries(sizes))
      style?.setProperty(name, scroller ? `${pixels}px` : '');
  }

  /** Measures what was drawn, and asks for another drawing if that changes what is in view. */
  measure(): void {
    const scroller = this.#scroller;
    if (!scroller) return;
    const hidden = !scroller.checkVisibility();
    if (hidden !== this.hidden) {
      // Some browsers forget the scroll position of what they do not show, which is no scroll by the user.
      this.#scrollTop = scroller.scrollTop;
      this.#host.requestUpdate();
    }
    this.hidden = hidden;
    if (hidden) return;
    if (this.#resized(scroller)) return this.#host.requestUpdate();
    // A scroll that has happened but not yet been reported must not be undone.
    if (this.#followScroll()) return;
    const scrollTop = this.#window.scrollTopAt(this.#window.clamp(this.#offset));
    if (Math.abs(scroller.scrollTop - scrollTop) > 1) scroller.scrollTop = scrollTop;
    this.#scrollTop = scroller.scrollTop;
  }

  /** Reads the height of the rows and of the view. Tells whether either has changed. */
  #resized(scroller: HTMLElement): boolean {
    const { tHead, tFoot, tBodies } = scroller.querySelector('table')!;
    // Unlike a bounding box, the computed height is the same under a transform.
    const heights = [...tBodies[0]!.querySelectorAll(':scope > [part~=row]')].map((row) =>
      parseFloat(getComputedStyle(row).height),
    );
    const rowHeight = Math.ceil(Math.max(this.#rowHeight, ...heights) - 0.05);
    const viewHeight = Math.max(
      scroller.clientHeight - (tHead?.offsetHeight ?? 0) - (tFoot?.offsetHeight ?? 0),
      0,
    );
    const changed = rowHeight !== this.#rowHeight || viewHeight !== this.#viewHeight;
    if (this.#rowHeight) this.#offset *= rowHeight / this.#rowHeight;
    this.#rowHeight = rowHeight;
    this.#viewHeight = viewHeight;
    return changed;
  }

  #watch(scroller: HTMLElement | undefined): void {
    if (scroller === this.#scroller) return;
    this.#observer?.disconnect();
    this.#scroller = scroller;
    this.#scrollTop = 0;
    this.hidden = false;
    if (!scroller) return;
    this.#observer ??= new ResizeObserver(() => this.#host.requestUpdate());
    this.#observer.observe(scroller);
  }

  #followScroll(): boolean {
    const scrollTop = this.#scroller?.scrollTop;
    if (scrollTop === undefined || scrollTop === this.#scrollTop || this.hidden) return false;
    this.#scrollTop = scrollTop;
    this.#moveTo(this.#window.offsetAt(scrollTop));
    return true;
  }

  #moveTo(offset: number): void {
    this.#offset = this.#window.clamp(offset);
    this.#host.requestUpdate();
  }

  /** The box that scrolls, windowed or not. */
  get #box(): Element | null {
    return this.#host.renderRoot?.querySelector('.scroller');
  }

  readonly onScroll = ({ target }: Event): void => {
    const { scrollLeft, scrollTop } = target as Element;
    this.#position = [scrollLeft, scrollTop];
    this.#followScroll();
  };

  /** In a compressed body the browser's own steps would jump over rows, so the wheel is taken over. */
  get onWheel(): (AddEventListenerOptions & EventListenerObject) | undefined {
    return this.#window.compressed ? this.#wheel : undefined;
  }

  readonly #wheel = {
    passive: false,
    handleEvent: (event: WheelEvent): void => {
      const unit = [1, this.#rowHeight, this.#viewHeight][event.deltaMode]!;
      const offset = this.#window.clamp(this.#offset + event.deltaY * unit);
      if (
        event.ctrlKey ||
        event.shiftKey ||
        Math.abs(event.deltaX) > Math.abs(event.deltaY) ||
        offset === this.#offset
      )
        return;
      event.preventDefault();
      this.#moveTo(offset);
    },
  };

  readonly onKey = (event: KeyboardEvent): void => {
    const page = Math.max(this.#viewHeight - this.#rowHeight, this.#rowHeight);
    const space = event.target === this.#scroller ? page * (event.shiftKey ? -1 : 1) : 0;
    const steps: Record<string, number> = {
      ArrowDown: this.#rowHeight,
      ArrowUp: -this.#rowHeight,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
      ' ': space,
    };
    const step = steps[event.key];
    const typing = (event.composedPath()[0] as Element).matches('input, select, textarea, [contenteditable]');
    if (!step || !this.#scroller || typing || event.altKey || event.defaultPrevented) return;
    event.preventDefault();
    this.#moveTo(this.#window.clamp(this.#offset) + step);
  };
}
