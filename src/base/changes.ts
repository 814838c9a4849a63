export type Listener = () => void;

/**
 * Tells listeners that something changed, without keeping them alive: Lit does not always say when
 * DOM is dropped, and a viewer made per request must not pile up on a shared i18next instance.
 * Whoever listens holds its own listener.
 */
export class Changes {
  readonly #refs = new Set<WeakRef<Listener>>();
  readonly #known = new WeakMap<Listener, WeakRef<Listener>>();
  readonly #sweeper = new FinalizationRegistry<WeakRef<Listener>>((ref) => this.#refs.delete(ref));

  add(listener: Listener): void {
    let ref = this.#known.get(listener);
    if (!ref) {
      this.#known.set(listener, (ref = new WeakRef(listener)));
      this.#sweeper.register(listener, ref);
    }
    this.#refs.add(ref);
  }

  delete(listener: Listener): void {
    this.#refs.delete(this.#known.get(listener)!);
  }

  notify(): void {
    for (const ref of [...this.#refs]) {
      try {
        ref.deref()?.();
      } catch (error) {
        // One broken view must not leave the others stale.
        (globalThis.reportError ?? console.error)(error);
      }
    }
  }
}
