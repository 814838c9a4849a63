import { ContextConsumer, ContextProvider, createContext } from '@lit/context';
import { css, html, type TemplateResult } from 'lit';
import type { Viewer } from '../viewer/full-viewer.js';
import { BindableElement } from './bindable.js';

/** What a provider hands down. */
export interface Provided {
  readonly viewer?: Viewer | undefined;
  readonly collection?: unknown;
  readonly resource?: unknown;
}

export const providedContext = createContext<Provided>(Symbol.for('lit-auto-view.provided'));

/**
 * Hands a viewer and data to the elements inside it. What it lacks comes from the provider around it.
 *
 * @tag x-view-provider
 * @slot - The elements that it provides for.
 */
export class XViewProvider extends BindableElement {
  static override properties = {
    viewer: { attribute: false },
    collection: { attribute: false },
    resource: { attribute: false },
  };
  static override styles = css`
    :host(:not([hidden])) {
      display: contents;
    }
  `;

  /** The viewer, from `createViewer`. */
  declare viewer: Viewer | undefined;
  /** The rows for `<x-table-for>`. */
  declare collection: Iterable<unknown> | Promise<Iterable<unknown>> | undefined;
  /** The value for `<x-view>` and `<x-definition-list-for>`. */
  declare resource: unknown;

  readonly #outer = new ContextConsumer(this, { context: providedContext, subscribe: true });
  readonly #inner = new ContextProvider(this, { context: providedContext, initialValue: {} });

  protected override willUpdate(): void {
    const outer = this.#outer.value ?? {};
    const { collection = outer.collection, resource = outer.resource } = this;
    this.#inner.setValue({ viewer: this.viewer ?? outer.viewer, collection, resource });
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
