import { ContextConsumer } from '@lit/context';
import { html, noChange, nothing, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { memo } from '../base/cache.js';
import { attempt, isViewError, loadFailure, messageOf, ViewError } from '../base/errors.js';
import { Fault } from '../base/fault.js';
import { isPromise, outcomeOf, PENDING } from '../base/promises.js';
import { filterOptions, type RawOptions } from '../base/raw-options.js';
import { sameItems } from '../base/same-items.js';
import { MissingCode, type Seam } from '../base/seam.js';
import type { FormatterTools } from '../contract/formatter.js';
import type { Engine } from '../dispatch/engine.js';
import { engineOf } from '../dispatch/engine-of.js';
import { viewStyles } from '../lit/styles.js';
import { parseJson } from '../load/parse.js';
import type { RequestOption } from '../load/request.js';
import { querySeam } from '../rows/query-seam.js';
import { sameOptions } from '../values/same-options.js';
import type { Viewer } from '../viewer/full-viewer.js';
import { htmlSeam, sharedEngine } from '../viewer/shared-engine.js';
import { readOptions } from './attributes.js';
import { BindableElement } from './bindable.js';
import { childrenOf } from './children.js';
import type { Drawing, Given } from './drawing.js';
import { emit } from './emit.js';
import { LateCode } from './late-code.js';
import { Loader } from './loader.js';
import { loadingNotice, loadingStyles } from './loading-notice.js';
import { partAt } from './path.js';
import { placeholders } from './placeholders-code.js';
import { providedContext, type Provided } from './provider.js';
import { elementStyles } from './styles.js';

const layers = (error: unknown, content: unknown, notice: unknown): unknown =>
  html`${error}${content}${notice}`;

/** The code that an element's markup calls for. */
const CALLED_FOR: readonly (readonly [selector: string, code: Seam<unknown>])[] = [
  ['template', placeholders],
  ['[as=html]', htmlSeam],
  ['[sort], [search], [footer]', querySeam],
];

/**
 * What the elements that show data share: where it comes from, and the loading and error states.
 *
 * @csspart error - The message shown in place of the data.
 * @csspart button - The buttons to try again, export, cancel and close.
 * @csspart pending - The text shown while waiting.
 * @csspart progress - The progress of a long load.
 * @csspart fault - The marker for a value that threw.
 * @csspart limit - The marker for what a limit or a cycle left out.
 * @csspart link - A link.
 * @csspart action - The button of a link with a `method`.
 * @csspart image - An image.
 * @csspart badge - A badge.
 * @csspart positive - A badge with that tone.
 * @csspart warning - A badge with that tone.
 * @csspart negative - A badge with that tone.
 * @csspart neutral - A badge with that tone.
 * @csspart json - A block of JSON.
 * @csspart list - A `<ul>` or `<ol>`.
 * @csspart details - A value that opens.
 * @csspart definitions - A `<dl>`.
 * @csspart term - A `<dt>`.
 * @csspart definition - A `<dd>`.
 * @csspart record - A record in an overview.
 * @csspart title - That record's heading.
 * @csspart copy - The button that copies a long ID.
 * @csspart table - A `<table>`.
 * @csspart caption - A table's caption.
 * @csspart heading - A `<th>`.
 * @csspart footer-cell - A cell of the footer.
 * @csspart reply - What stood around the rows of a reply.
 * @csspart note - The cell that says there are no rows, or more of them.
 * @cssprop --view-accent-color - Links, focus rings, sort arrows and progress.
 * @cssprop --view-border-color - Lines between rows, and around the table.
 * @cssprop --view-muted-color - Terms, notes and markers.
 * @cssprop --view-error-color - Errors and faults.
 * @cssprop --view-positive-color - Badges with that tone.
 * @cssprop --view-warning-color - Badges with that tone.
 * @cssprop --view-negative-color - Badges with that tone.
 * @cssprop --view-neutral-color - All other badges.
 * @cssprop --view-hover-background - The row under the pointer.
 * @cssprop --view-cell-padding - The padding of cells, terms and definitions.
 * @cssprop --view-radius - Rounded corners.
 * @cssprop --view-thumbnail-size - The greatest height of an image in a table or list.
 * @fires {CustomEvent<{ error: unknown }>} view-error - The element shows an error in place of its data.
 * @fires {CustomEvent<ActionDetail>} view-action - A link with a `method` is about to be sent. Cancelable.
 */
export abstract class DataElement extends BindableElement {
  static override properties: PropertyDeclarations = {
    src: {},
    request: { attribute: false },
    path: {},
    options: {},
    locale: {},
    timeZone: { attribute: 'time-zone' },
    blank: {},
    context: { attribute: false },
    viewer: { attribute: false },
  };
  static override styles: CSSResultGroup = [viewStyles, elementStyles, loadingStyles];

  /** The URL of JSON or JSON Lines to show. */
  declare src: string | undefined;
  /** Options for fetching `src`, such as headers, or a function to use in place of `fetch`. */
  declare request: RequestOption | undefined;
  /** The part of the data to show, such as `data.items`. */
  declare path: string | undefined;
  /** Options for the formatter, as an object or as JSON. */
  declare options: object | string | undefined;
  /** The locale, ahead of the viewer's. */
  declare locale: string | undefined;
  /** The time zone, ahead of the viewer's. */
  declare timeZone: string | undefined;
  /** What a blank value shows. */
  declare blank: string | undefined;
  /** The app's own data, handed to formatters, rules and presenters. */
  declare context: unknown;
  /** A viewer from `createViewer`, ahead of the provider's. */
  declare viewer: Viewer | undefined;

  readonly #provided = new ContextConsumer(this, { context: providedContext, subscribe: true });
  readonly #inline = memo(parseJson, 1);
  #children: MutationObserver | undefined;
  #engine: Engine | undefined;
  #error: unknown;
  #announced: string | undefined;
  #pending = false;
  /** The last whole data that was drawn, and what it was drawn with. */
  #last: { given: Given; inputs: unknown[] } | undefined;
  #failed = false;
  /** Whether what is on screen may stay there while the element waits for code. */
  #mayStay = false;
  /** Where the data on screen is from. */
  #drawnFrom: unknown[] = [];
  readonly #waiting: (() => void)[] = [];
  readonly #loader = new Loader(this);
  #refreshes = 0;
  readonly #redraw = (): void => this.requestUpdate();
  readonly #code = new LateCode(this.#redraw);

  /** @internal The data from the element's own property. */
  protected abstract get own(): unknown;
  /** @internal */
  protected abstract draw(drawing: Drawing): unknown;

  /** @internal What the element takes from a provider. */
  protected get fromProvider(): keyof Provided {
    return 'resource';
  }

  /**
   * @internal Stale data is shown for as long as these stay the same, since other options could
   * show what was hidden. Without them it never is: one record must not pass for another.
   */
  protected get staleInputs(): unknown[] | undefined {
    return undefined;
  }

  /** @internal Code that the element is sure to need, which is loaded side by side with its data. */
  protected get ownCode(): Seam<unknown>[] {
    const has = (selector: string): boolean => this.matches(selector) || !!this.querySelector(selector);
    return CALLED_FOR.flatMap(([selector, seam]) => (has(selector) ? seam : []));
  }

  /** Reads the data again. What is shown stays until the new data has come, and also if that fails. */
  refresh(): void {
    if (this.#loader.url) this.#loader.refresh();
    else this.#refreshes++;
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // The parser adds children after the element is connected.
    this.#children ??= new MutationObserver(this.#redraw);
    this.#children.observe(this, { childList: true, subtree: true, characterData: true });
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#children?.disconnect();
    // It may be put back under another provider, or under none.
    this.#provided.value = undefined;
    for (const resolve of this.#waiting.splice(0)) resolve();
    this.#engine?.changes.delete(this.#redraw);
  }

  /** Waits for code that is on its way too. */
  protected override async getUpdateComplete(): Promise<boolean> {
    const complete = await super.getUpdateComplete();
    return this.#code.loading?.then(() => this.getUpdateComplete()) ?? complete;
  }

  /** @internal Waits until the element is drawn again, or leaves the page. */
  protected nextDrawing(): Promise<void> {
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  /** @internal Waits until the data is drawn, and throws what kept it from being drawn. */
  protected async loaded(): Promise<void> {
    if (this.isConnected) await this.updateComplete;
    while (this.#pending && this.isConnected) await this.nextDrawing();
    if (!this.hasUpdated || this.#pending || (this.isUpdatePending && !this.isConnected)) {
      throw new ViewError('load-failed', 'The element must be in the page until its data has come.');
    }
    if (this.#failed) throw this.#error;
  }

  get #script(): Element | undefined {
    return childrenOf(this, 'script[type="application/json"]')[0];
  }

  /** `src`, unless the data comes from somewhere else. */
  get #url(): string | undefined {
    return this.own === undefined && !this.#script ? this.src : undefined;
  }

  get #origin(): unknown[] {
    return [
      this.own,
      this.src,
      this.path,
      this.#script?.textContent,
      this.#provided.value?.[this.fromProvider],
    ];
  }

  #data(tools: FormatterTools): Given {
    const [script, loads] = [this.#script, this.#url];
    if (!loads) this.#loader.reset();
    let data = this.own;
    if (loads) data = this.#loader.read(loads, this.request, tools.config);
    else if (data === undefined)
      data = script ? this.#inline(script.textContent!) : this.#provided.value?.[this.fromProvider];
    if (attempt(() => isPromise(data))) data = outcomeOf(data as Promise<unknown>, this.#redraw);
    if (attempt(() => data instanceof Fault)) throw loadFailure((data as Fault).error);
    return data === PENDING
      ? { data }
      : { data: this.atPath(data, tools), whole: data, head: this.#loader.reply };
  }

  /** @internal The part of the data that `draw` gets. */
  protected atPath(data: unknown, tools: FormatterTools): unknown {
    return this.path ? partAt(data, this.path, tools) : data;
  }

  /** The data, and a notice while any of it is still to come. That goes last, so that no row moves when it ends. */
  #content(options: RawOptions, engine: Engine, tools: FormatterTools): unknown {
    const [loader, { staleInputs }] = [this.#loader, this];
    const inputs = staleInputs && [engine, this.path, ...staleInputs];
    if (!sameOptions(inputs, this.#last?.inputs)) this.#last = undefined;
    [this.#mayStay, this.#drawnFrom] = [!!this.#last, this.#origin];
    let given: Given = { data: PENDING };
    let drawn: unknown = PENDING;
    // What a path or a field names may be in the part that has not come.
    const unlessPartial = (work: () => void): void => {
      try {
        work();
      } catch (error) {
        if (loader.progress === undefined || error instanceof MissingCode) throw error;
      }
    };
    unlessPartial(() => (given = this.#data(tools)));
    const isWhole = given.data !== PENDING && loader.progress === undefined;
    const isStale = !isWhole && !!this.#last;
    if (isStale) given = this.#last!.given;
    else if (isWhole) this.#last = inputs && { given, inputs };
    const [refreshes, redraw, showError] = [this.#refreshes, this.#redraw, this.#showError];
    const drawing = { ...given, isStale, refreshes, options, engine, tools, loader, redraw, showError };
    if (given.data !== PENDING) unlessPartial(() => (drawn = this.draw(drawing)));
    this.#pending = drawn === PENDING || !isWhole;
    const notice = this.#pending && (drawn === PENDING || !isStale);
    // A table has a place of its own for the error.
    const error =
      loader.error && !inputs ? this.#showError(loader.error, tools, () => this.refresh()) : nothing;
    return layers(
      error,
      drawn === PENDING ? nothing : drawn,
      notice ? loadingNotice(loader.progress, tools) : nothing,
    );
  }

  protected override render(): unknown {
    let tools: FormatterTools | undefined;
    this.#error = undefined;
    this.#pending = this.#failed = false;
    try {
      const viewer = this.viewer ?? this.#provided.value?.viewer;
      const engine = viewer == null ? sharedEngine : engineOf(viewer);
      for (const seam of this.ownCode) this.#code.load(seam);
      this.#engine?.changes.delete(this.#redraw);
      (this.#engine = engine).changes.add(this.#redraw);
      const { locale, timeZone, blank, context } = this;
      const attributes = Object.entries({ locale, timeZone, blank, context }).filter(
        ([, value]) => value != null,
      );
      const options = filterOptions({ ...readOptions(this.options), ...Object.fromEntries(attributes) });
      tools = engine.tools(options);
      return this.#content(options, engine, tools);
    } catch (error) {
      if (error instanceof MissingCode) return this.#awaitCode(error.seam, tools);
      this.#failed = true;
      this.#last = undefined;
      return this.#showError(error, tools, this.#url ? () => this.#loader.reset() : undefined);
    }
  }

  /** What shows while code is missing. There are no `tools` if that code holds the element's language. */
  #awaitCode(seam: Seam<unknown>, tools: FormatterTools | undefined): unknown {
    const [engine, url] = [this.#engine!, this.#url];
    const failure = this.#code.load(seam);
    // What stays keeps its focus and its place, and lets the reader take back a search whose code failed.
    const stays = tools ? this.#mayStay : sameItems(this.#origin, this.#drawnFrom);
    if (failure) {
      this.#failed = true;
      const error = this.#showError(failure, tools ?? engine.tools({ locale: 'en' }), () =>
        this.#code.retry(),
      );
      return layers(error, stays ? noChange : nothing, nothing);
    }
    if (url) this.#loader.read(url, this.request, engine.config);
    this.#pending = true;
    // With no tools, a notice would be in the wrong language.
    return stays ? noChange : tools ? loadingNotice(undefined, tools) : nothing;
  }

  readonly #showError = (error: unknown, tools: FormatterTools | undefined, retry?: () => void): unknown => {
    this.#error = error;
    const failed = tools && isViewError(error) && error.code === 'load-failed';
    const again = (): void => {
      retry?.();
      this.requestUpdate();
    };
    const button =
      failed && retry ? html`<button part="button" @click=${again}>${tools.t('retry')}</button>` : nothing;
    const lead = failed ? `${tools.t('loadFailed')} ` : '';
    const message = html`<span><bdi>${lead}</bdi><bdi>${messageOf(error)}</bdi></span>`;
    return html`<div class="error view-fault" part="error" role="alert">${message}${button}</div>`;
  };

  protected override updated(): void {
    const error = this.#error;
    const message = error === undefined ? undefined : messageOf(error);
    const isNew = message !== undefined && message !== this.#announced;
    this.#announced = message;
    for (const resolve of this.#waiting.splice(0)) resolve();
    if (isNew) emit(this, 'view-error', { error });
  }
}
