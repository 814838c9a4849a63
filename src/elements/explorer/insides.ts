import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { checkOptions } from '../../contract/call-options.js';
import type { Formatter, FormatterTools } from '../../contract/formatter.js';
import { isolate } from '../../lit/bidi.js';
import { sameOptions } from '../../values/same-options.js';
import type { DataElement } from '../data-element.js';
import type { Drawing } from '../drawing.js';
import { missingStep, readPath, writePath } from '../path.js';
import { Sheets } from '../table/sheets.js';
import { literalBlanks } from './blanks.js';
import { contents, linkTo, type Host } from './contents.js';
import { Part } from './part.js';
import { rawJson } from './raw-json.js';
import { Search } from './results.js';
import { explorerStyles } from './styles.js';

const NO_OPTIONS = { allowedOptions: [] } as unknown as Formatter;

type ExplorerElement = DataElement & { readonly overview: boolean };

/** What an `<x-explorer>` draws, and what its reader has chosen. */
export class Explorer {
  readonly #element: ExplorerElement;
  readonly #search: Search;
  #read: { data: unknown; inputs: unknown[]; root: Part } | undefined;
  /** The part in view, kept so that typing in a box does not build it again. */
  #view: { root: Part; path: string; part: Part; content?: unknown } | undefined;
  #raw = false;
  #copied = false;

  constructor(element: ExplorerElement) {
    this.#element = element;
    this.#search = new Search(element);
    new Sheets().adopt(element, [explorerStyles]);
  }

  #rootOf({ data, options, engine, refreshes }: Drawing): Part {
    const inputs = [engine, engine.version, options, refreshes, this.#element.overview];
    const read = this.#read;
    if (read && Object.is(data, read.data) && sameOptions(inputs, read.inputs)) return read.root;
    checkOptions('x-explorer', [NO_OPTIONS], options, false);
    const root = Part.root(data, engine.tools({ blank: literalBlanks, ...options }));
    return (this.#read = { data, inputs, root }).root;
  }

  #setPath(path: string): void {
    this.#element.path = path;
    this.#search.words = '';
    this.#element.requestUpdate();
  }

  /** The control that was pressed goes away, so focus moves to the reader's new place. */
  readonly #go = async (part: Part | undefined): Promise<void> => {
    if (!part) return;
    this.#setPath(writePath(part.path));
    await this.#element.updateComplete;
    this.#element.renderRoot.querySelector<HTMLElement>('.trail > b')?.focus();
  };

  /** Without leave to use the clipboard, the path is left selected for the reader to copy. */
  async #copy(path: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(path);
      this.#copied = true;
      this.#element.requestUpdate();
    } catch {
      this.#element.renderRoot.querySelector<HTMLInputElement>('[name=path]')!.select();
    }
  }

  #toolbar(path: string, { t }: FormatterTools): unknown {
    const textOf = (event: Event): string => (event.target as HTMLInputElement).value;
    const type = (event: Event): void => {
      this.#search.words = textOf(event);
      this.#element.requestUpdate();
    };
    const toggle = (): void => {
      this.#raw = !this.#raw;
      this.#setPath(path);
    };
    const search = html`<input
      part="search"
      type="search"
      aria-label=${t('table.search')}
      placeholder=${t('table.search')}
      .value=${live(this.#search.words)}
      @input=${type}
    >`;
    const box = html`<input
      name="path"
      dir="auto"
      autocapitalize="off"
      autocomplete="off"
      spellcheck="false"
      aria-label=${t('explorer.path')}
      placeholder=${t('explorer.path')}
      .value=${path}
      @change=${(event: Event) => this.#setPath(textOf(event))}
    >`;
    const copy = html`<button
      part="button"
      aria-live="polite"
      @click=${() => this.#copy(path)}
    >${t('explorer.copy')}${this.#copied ? ' ✓' : ''}</button>`;
    const raw = html`<button part="button" aria-pressed=${this.#raw} @click=${toggle}>JSON</button>`;
    return html`<div class="bar" part="toolbar">${search}${box}${copy}${raw}</div>`;
  }

  draw(drawing: Drawing): unknown {
    const root = this.#rootOf(drawing);
    const { tools } = root.reader;
    const path = String(this.#element.path ?? '');
    const keys = readPath(path);
    if (this.#view?.root !== root || this.#view.path !== path) {
      this.#view = { root, path, part: root.follow(keys) };
      this.#copied = false;
    }
    const view = this.#view;
    const { part } = view;
    const refresh = (): void => {
      view.content = undefined;
      this.#element.requestUpdate();
    };
    const host: Host = {
      viewer: this.#element.viewer,
      overview: this.#element.overview,
      refresh,
      head: drawing.head,
      go: this.#go,
    };

    const lost = keys[part.depth];
    const error =
      lost === undefined
        ? nothing
        : drawing.showError(missingStep(path, lost, part.keys ?? [], tools), tools);
    const crumbs = part.trail.map((step) => {
      const name = step.parent ? step.name || '""' : tools.t('explorer.top');
      return step === part && lost === undefined
        ? html`<b tabindex="-1" aria-current="location">${isolate(name)}</b>`
        : html`${linkTo(step, name, host)}<span class="view-note" aria-hidden="true">›</span>`;
    });
    const json = (): unknown =>
      html`<pre class="view-json" part="json" dir="ltr" tabindex="0"><code>${rawJson(part)}</code></pre>`;
    const body =
      this.#search.draw(root, host) ?? (this.#raw ? json() : (view.content ??= contents(part, host)));
    // A group, and no landmark, as a page may have several explorers.
    const trail = html`<div class="trail" role="group" aria-label=${tools.t('explorer.path')}>${crumbs}</div>`;
    return html`${this.#toolbar(path, tools)}${trail}${error}<div class="body">${keyed(path, body)}</div>`;
  }
}
