import type { AnyRecord } from '../base/any-record.js';
import type { RawOptions } from '../base/raw-options.js';
import { isObject, isPlain } from '../values/kinds.js';
import type { Request } from './request.js';
import type { Context } from './types.js';

/** Marks a context that is read through to others, and so has no entries of its own. */
class Overlay {}

/** One context on top of another. An instance of a class keeps its getters and methods. */
export function overlay(base: unknown, over: unknown): RawOptions | undefined {
  if (!isObject(base) || !isObject(over)) return [over, base].find(isObject);
  if (isPlain(base) && isPlain(over)) return { ...base, ...over };
  return new Proxy(new Overlay() as AnyRecord, {
    has: (_, key) => key in over || key in base,
    get(_, key) {
      const holder = key in over ? over : base;
      const member: unknown = Reflect.get(holder, key);
      return typeof member === 'function' ? member.bind(holder) : member;
    },
  });
}

const merged = new WeakMap<Request, Context>();

/** The context of a request: its owners' defaults, under the view's, under that of `present`. */
export function contextOf(request: Request): Context {
  const { defaults, outer, given, inCollection } = request;
  if (!merged.has(request))
    merged.set(request, [defaults, outer, given, { inCollection }].reduce(overlay) as Context);
  return merged.get(request)!;
}
