import { Changes, type Listener } from './changes.js';
import { Fault } from './fault.js';

export const PENDING = Symbol();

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
    void Promise.prototype.then.call(promise, settle, (error) => settle(new Fault(error)));
    outcomes.set(promise, fresh);
  }
  if (outcome.value === PENDING && refresh) outcome.settled.add(refresh);
  return outcome.value;
}
