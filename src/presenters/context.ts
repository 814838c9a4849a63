import type { AnyRecord } from '../base/any-record.js';
import type { RawOptions } from '../base/raw-options.js';
import { mergeContexts } from '../contract/call-options.js';
import type { FormatterTools } from '../contract/formatter.js';
import { engineOf } from '../dispatch/engine-of.js';
import { isObject, isPlain } from '../values/kinds.js';
import type { Request } from './request.js';
import type { Context, Layer } from './types.js';

/*
 * Every way in which a presenter's context is put together. From the bottom up: the presenter's own
 * defaults, those of the objects that hold this one, the view's context, and that given to `present`.
 */

/** Marks a context that is read through to others, and so has no entries of its own. */
class Overlay {}

/** One context on top of another. An instance of a class keeps its getters and methods. */
function overlay(base: unknown, over: unknown): RawOptions | undefined {
  if (!isObject(base) || !isObject(over)) return [over, base].find(isObject);
  if (isPlain(base) && isPlain(over)) return mergeContexts(base, over) as RawOptions;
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

/** A context on top of a presenter's defaults. */
export function withDefaults(defaults: RawOptions | undefined, context: Context): Context {
  return overlay(defaults, context)!;
}

/** The defaults of a stack of presenters. A later one wins. */
export function stackedDefaults(layers: readonly Layer[]): RawOptions | undefined {
  return layers.map(({ context }) => context && { ...context }).reduce(overlay, undefined);
}

/** The defaults that an object hands to its associations. */
export function defaultsBelow(own: RawOptions | undefined, { defaults }: Request): RawOptions | undefined {
  return overlay(own, defaults);
}

/** What was given to `present`, when an object is presented a second time. */
export function givenAgain(before: Request, now: Request): RawOptions | undefined {
  return overlay(before.given, now.given);
}

/** Objects inside plain ones are presented as they are met, and need the request's context too. */
export function toolsWithContext({ tools, outer, given }: Request): FormatterTools {
  const { locale, timeZone } = tools;
  return engineOf(tools).tools({ locale, timeZone }, overlay(outer, given));
}
