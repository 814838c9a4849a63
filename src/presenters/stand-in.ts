import type { AnyRecord } from '../base/any-record.js';
import type { RawOptions } from '../base/raw-options.js';
import { unknownNameError } from '../base/spelling.js';
import { Place } from '../contract/place.js';
import { ADAPTED } from '../values/description.js';
import { keysOf } from '../values/record.js';
import { toolsWithContext } from './context.js';
import type { PresentationState } from './presentation-of.js';
import { serializeValue } from './serialize-value.js';

/** The proxy's target is not the model, since a frozen one would oblige it to give the model's own values. */
type Target = { of: PresentationState };

/** What the language, Lit and this library look for on any object. Strict mode lets them. */
const PROBED = /^(?:then|nodeType|__\w+|_\$\w+\$)$/;

function get({ of }: Target, name: string | symbol): unknown {
  if (name === ADAPTED) return of;
  const { stack, model } = of;
  if (typeof name === 'symbol') return of.closed || name === Symbol.iterator ? undefined : of.member(name);

  if (name === 'toJSON') return () => serializeValue(of.standIn, {}, toolsWithContext(of.request));
  if (name === 'toString') return () => of.request.tools.prepare('guess').text(of.standIn, new Place());
  if (stack.fields.has(name)) return of.read(name);
  if (name === 'constructor') return model.constructor;
  // These must work on the stand-in, or `valueOf` would hand out the model.
  if (name in Object.prototype)
    return name === '__proto__' ? undefined : (Object.prototype as AnyRecord)[name];
  const reachable = stack.reaches(name);
  const value = reachable ? (of.hides(name) ? of.member(name) : of.read(name)) : undefined;
  if (value !== undefined || !stack.strict || (reachable && name in model) || PROBED.test(name)) return value;
  const names = [...stack.fields.keys(), ...keysOf(model).filter(stack.reaches)];
  throw unknownNameError('unknown-field', `The presenter "${stack.name}" has no field`, name, names);
}

function refuse({ of }: Target, name: string | symbol): never {
  return of.refuse(String(name));
}

const HANDLER: ProxyHandler<Target> = {
  get,
  set({ of }, name, value) {
    of.write(String(name), value);
    return true;
  },
  has: ({ of }, name) =>
    typeof name === 'string' &&
    (of.declares(name) ? !of.hides(name) : of.stack.reaches(name) && name in of.model),
  ownKeys: ({ of }) => of.keys(),
  getOwnPropertyDescriptor: ({ of }, name) =>
    typeof name === 'string' && !of.hides(name) && (of.declares(name) || name in of.model)
      ? { get: () => of.read(name), enumerable: true, configurable: true }
      : undefined,
  getPrototypeOf: ({ of }) => Object.getPrototypeOf(of.model) as object | null,
  defineProperty: refuse,
  deleteProperty: refuse,
  preventExtensions: () => false,
};

/** The presented object: its fields first, and then the model's own members. */
export function createStandIn(of: PresentationState): RawOptions {
  return new Proxy({ of }, HANDLER) as unknown as AnyRecord;
}
