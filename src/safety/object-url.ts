import { nothing } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { RASTER_TYPE } from './url.js';

/** For DOM that is dropped without Lit being told. */
const leftovers = new FinalizationRegistry<string>((url) => URL.revokeObjectURL(url));

class ObjectUrl extends AsyncDirective {
  #blob: Blob | undefined;
  #url: string | undefined;

  // A server has no URL to give that the browser could use.
  render(_blob: Blob): unknown {
    return nothing;
  }

  override update(_part: unknown, [blob]: [Blob]): unknown {
    if (blob !== this.#blob) this.disconnected();
    this.#blob = blob;
    return this.isConnected ? this.#open(blob) : nothing;
  }

  #open(blob: Blob): string {
    if (!this.#url) {
      // Opened in a tab, an HTML or SVG blob would run its scripts as this origin.
      const inert = RASTER_TYPE.test(blob.type) ? blob : blob.slice(0, blob.size, 'application/octet-stream');
      this.#url = URL.createObjectURL(inert);
      leftovers.register(this, this.#url, this);
    }
    return this.#url;
  }

  override disconnected(): void {
    if (this.#url) URL.revokeObjectURL(this.#url);
    leftovers.unregister(this);
    this.#url = undefined;
  }

  override reconnected(): void {
    if (this.#blob) this.setValue(this.#open(this.#blob));
  }
}

/** Binds a URL for a blob to an attribute, and releases it when the element goes. */
export const objectUrl = directive(ObjectUrl);
