import type { LitElement, ReactiveController } from 'lit';
import { RowHeights } from '../../../rows/window/row-heights.js';
import { RowWindow } from '../../../rows/window/window.js';

/** Keeps track of which rows are in view, and moves them by wheel and keyboard. */
export class Viewport implements ReactiveController {
  /** The element has no box, so nothing needs drawing. */
  hidden = false;
  readonly #host: LitElement;
  #observer: ResizeObserver | undefined;
  /** The size that the observer last reported. */
  #size = '';
  #scroller: HTMLElement | undefined;
  #window = new RowWindow(0, new RowHeights(1), 0);
  #count = 0;
  /** Missing until rows have been measured. */
  #heights: RowHeights | undefined;
  /** Some cells wrap, so each row has its own height. Otherwise all have that of the tallest. */
  varied = false;
  /** The view is to go back to `#offset` when the table is windowed again. */
  #suspended = false;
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
      () => (left || top) && this.#box?.scrollTo?.(this.#scroller ? { left } : { left, top }),
    );
  }

  hostDisconnected(): void {
    this.#watch(undefined);
  }

  /** The positions to draw. Until they are measured, rows and view are taken to be of a usual size. */
  range(count: number): [number, number] {
    this.#window = new RowWindow(
      (this.#count = count),
      this.#heights ?? new RowHeights(40),
      this.#rowHeight ? this.#viewHeight : 500,
      globalThis.devicePixelRatio,
    );
    return this.#window.range(this.#window.clamp(this.#offset));
  }

  /** The height of a usual row. */
  get #rowHeight(): number {
    return this.#heights?.usual ?? 0;
  }

  /** The position of the first row in view. */
  get top(): number {
    return this.#heights?.positionAt(this.#window.clamp(this.#offset)) ?? 0;
  }

  get scrolled(): boolean {
    return this.#offset > 0;
  }

  /** Moves the view by some rows, since that many came or went above it. */
  shift(rows: number): void {
    const [heights, { top }] = [this.#heights, this];
    const distance = heights ? heights.offsetOf(top + rows) - heights.offsetOf(top) : 0;
    this.#offset = Math.max(this.#window.clamp(this.#offset) + distance, 0);
  }

  /** Scrolls no more than it must to show a row. */
  show(position: number): void {
    const box = this.#box;
    if (this.#scroller) {
      const [top = 0, bottom = 0] = [position, position + 1].map((at) => this.#heights?.offsetOf(at));
      return this.#moveTo(
        Math.min(top, Math.max(this.#window.clamp(this.#offset), bottom - this.#viewHeight)),
      );
    }
    box
      ?.querySelector(`:scope > table > tbody > [aria-rowindex="${position + 2}"]`)
      ?.scrollIntoView?.({ block: 'nearest' });
  }

  toTop(): void {
    this.#offset = 0;
    if (!this.#scroller) this.#box?.scrollTo?.({ top: 0 });
  }

  /** Measures rows afresh, since they may have become shorter. */
  restart(): void {
    this.varied = false;
    this.#resized(this.#scroller!, true);
  }

  /** The same for rows that have been given a height, which is taken off them first. */
  remeasure(): void {
    if (!this.#scroller) return;
    if (this.#heights) this.#scroller.querySelector('tbody')!.style.height = '';
    this.restart();
    this.#host.requestUpdate();
  }

  /** Keeps the reader's place while the table is drawn whole for a moment. */
  suspend(): void {
    this.#suspended ||= !!this.#scroller;
  }

  /**
   * Fills the room of the rows that are not drawn. This must come before anything is measured, or
   * the browser would see a shorter table and scroll up.
   */
  space(scroller: HTMLElement | undefined): void {
    this.#watch(scroller);
    const style = this.#box?.querySelector('tbody')!.style;
    const [above, below] = this.#window.gaps(this.#window.clamp(this.#offset));
    const sizes = { '--_above': above, '--_below': below, height: this.varied ? 0 : this.#rowHeight };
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
  #resized(scroller: HTMLElement, afresh = false): boolean {
    const { tHead, tFoot, tBodies } = scroller.querySelector('table')!;
    const rows = [...tBodies[0]!.querySelectorAll(':scope > [part~=row]')];
    const viewHeight = Math.max(
      scroller.clientHeight - (tHead?.offsetHeight ?? 0) - (tFoot?.offsetHeight ?? 0),
      0,
    );
    const changed = rows.length > 0 && this.#measureRows(rows, afresh);
    const resized = viewHeight !== this.#viewHeight;
    this.#viewHeight = viewHeight;
    return changed || resized;
  }

  /** Tells whether the rows are of other heights than was thought. The row at the top stays where it is. */
  #measureRows(rows: readonly Element[], afresh: boolean): boolean {
    const [before, { top }, wasVaried] = [this.#heights, this, this.varied];
    const offset = this.#window.clamp(this.#offset);
    const [within, atEnd] = [
      offset - (before?.offsetOf(top) ?? 0),
      offset > 0 && offset === this.#window.clamp(Infinity),
    ];
    // Unlike a bounding box, the computed height is the same under a transform.
    const measured = rows.map((row) => parseFloat(getComputedStyle(row).height));
    const wraps = (cell: Element): boolean => !/^(?:nowrap|pre)$/.test(getComputedStyle(cell).whiteSpace);
    this.varied ||= [...rows[0]!.children].some(wraps);
    const usual = afresh ? 0 : this.#rowHeight;
    const height = this.varied
      ? (wasVaried && usual) || Math.ceil(measured.toSorted((a, b) => a - b)[measured.length >> 1]!)
      : Math.ceil(Math.max(usual, ...measured) - 0.05);
    if (!height) return false;
    const kept = height === before?.usual && this.varied === wasVaried;
    const heights = (this.#heights = kept ? before : new RowHeights(height));
    // Rows that are still to come may stand between those that are drawn.
    const positions = rows.map((row) => +row.getAttribute('aria-rowindex')! - 2);
    const learnt = this.varied && heights.learn(positions, measured);
    if (kept && !learnt) return false;
    if (before) this.#offset = atEnd ? heights.offsetOf(this.#count) : heights.offsetOf(top) + within;
    return true;
  }

  #watch(scroller: HTMLElement | undefined): void {
    if (scroller === this.#scroller) return;
    this.#observer?.disconnect();
    this.#scroller = scroller;
    this.#scrollTop = this.#suspended && scroller ? scroller.scrollTop : 0;
    this.hidden = false;
    if (!scroller) return;
    this.#suspended = false;
    this.#size = '';
    this.#observer ??= new ResizeObserver(([entry]) => this.#onResize(entry!));
    this.#observer.observe(scroller);
  }

  #onResize({ target, contentRect: { width, height } }: ResizeObserverEntry): void {
    const size = `${width} ${height}`;
    if (size === this.#size && (!this.hidden || !width)) return;
    this.#size = size;
    // The drawing may add or remove a scroll bar, which an observer would report to the page as an error.
    this.#observer!.disconnect();
    requestAnimationFrame(() => target === this.#scroller && this.#observer!.observe(target));
    this.#host.requestUpdate();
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
