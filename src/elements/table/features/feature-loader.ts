import type { ReactiveController } from 'lit';
import { loadFailure } from '../../../base/errors.js';
import { querySeam } from '../../../rows/query-seam.js';
import { fill } from '../../late-code.js';
import type { FeatureEntry, TableContext, TableFeature } from './feature.js';
import { FEATURES } from './features.js';

/** Loads a table's features as they are switched on, and drops them as they are switched off. */
export class FeatureLoader implements ReactiveController {
  /** The features that are on and loaded. */
  active: readonly TableFeature[] = [];
  readonly #context: TableContext;
  readonly #wanted = new Map<
    FeatureEntry,
    { loading?: Promise<void>; feature?: TableFeature; error?: Error }
  >();

  constructor(context: TableContext) {
    (this.#context = context).host.addController(this);
  }

  /** Resolves when the code that is on its way has come or failed. */
  get loading(): Promise<void> | undefined {
    return [...this.#wanted.values()].find(({ loading }) => loading)?.loading;
  }

  get error(): Error | undefined {
    return [...this.#wanted.values()].find(({ error }) => error)?.error;
  }

  /** Whether the rows would be wrong without a feature that is not there. */
  get holdsRows(): boolean {
    const { host } = this.#context;
    return FEATURES.some(
      (entry) => entry.isOn(host) && entry.holdsRows?.(host) && !this.#wanted.get(entry)?.feature,
    );
  }

  retry(): void {
    for (const [entry, { error }] of this.#wanted) if (error) this.#wanted.delete(entry);
  }

  hostUpdate(): void {
    for (const entry of FEATURES) {
      const wanted = this.#wanted.get(entry);
      if (!entry.isOn(this.#context.host)) {
        wanted?.feature?.dispose?.();
        this.#wanted.delete(entry);
      } else if (!wanted) this.#wanted.set(entry, { loading: this.#load(entry) });
    }
    this.active = FEATURES.flatMap((entry) => this.#wanted.get(entry)?.feature ?? []);
  }

  #load(entry: FeatureEntry): Promise<void> {
    const isWanted = (): boolean => this.#wanted.get(entry)?.loading === loading;
    // Any feature may read the rows by column.
    const loading: Promise<void> = Promise.all([entry.load(), fill(querySeam)])
      .then(
        ([{ createFeature }]) =>
          isWanted() && this.#wanted.set(entry, { feature: createFeature(this.#context) }),
      )
      .catch((cause) => isWanted() && this.#wanted.set(entry, { error: loadFailure(cause) }))
      .then(() => this.#context.host.requestUpdate());
    return loading;
  }
}
