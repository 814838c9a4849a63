import { Changes, type Listener } from './changes.js';
import { Fault } from './fault.js';

export const PENDING = Symbol();

/** A promise of any realm. Under zone.js, a native one is no instance of the global `Promise`. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return (value as Promise<unknown> | null | undefined)?.[Symbol.toStringTag] === 'Promise';
}

const outcomes = new WeakMap<Promise<unknown>, { value: unknown; settled: Changes }>();

/**
 * A promise's value, a `Fault`, or `PENDING`, in which case `refresh` is called when it settles.
 * The view then draws whatever it holds by that time, so a stale promise overwrites nothing.
 */
export function outcomeOf(promise: Promise<unknown>, refresh?: Listener): unknown {
  let outcome = outcomes.get(promise);
  if (!outcome) {
    const fresh = (outcome = { value: PENDING as unknown, settled: new Changes() });
    const settle = (value: unknown): void => {
      fresh.value = value;
      fresh.settled.notify();
    };
    const { then } = promise instanceof Promise ? Promise.prototype : (promise as Promise<unknown>);
    void then.call(promise, settle, (error) => settle(new Fault(error)));
    outcomes.set(promise, fresh);
  }
  if (outcome.value === PENDING && refresh) outcome.settled.add(refresh);
  return outcome.value;
}
