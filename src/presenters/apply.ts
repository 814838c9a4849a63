import { ViewError } from '../base/errors.js';
import type { FormatterTools } from '../contract/formatter.js';
import { engineOf } from '../dispatch/engine-of.js';
import { typeNameOf } from '../fields/heading.js';
import { isMap, isObject, isPlain, isRecord } from '../values/kinds.js';
import { presentersFor } from './choose.js';
import { mapCollection, sourceOf } from './collection.js';
import { insideWrapper } from './connection.js';
import { contextOf, givenAgain, toolsWithContext } from './context.js';
import { Presentation } from './presentation.js';
import { presentationOf } from './presentation-of.js';
import type { Request } from './request.js';
import { serializeValue } from './serialize-value.js';
import { stackOf } from './stack.js';

/** The stand-in for one object, or `undefined` if no presenter is for it. */
function presentOne(model: object, request: Request): unknown {
  const context = contextOf(request);
  const presenters = request.with ?? presentersFor(model, context, request.tools.config);
  if (!presenters.length) return undefined;
  const stack = stackOf(presenters, request.variant, !!request.inherited);
  return new Presentation(model, presenters[0]!, stack, context, request).standIn;
}

export function reportMissing(model: object, { config, report }: FormatterTools): void {
  if (config.missingPresenter === 'ignore') return;
  const error = new ViewError(
    'missing-presenter',
    `There is no presenter for ${typeNameOf(model) ?? 'this object'}.`,
  );
  if (config.missingPresenter === 'throw') throw error;
  report(error);
}

/** Presents an object, or each one in a collection. What is presented already keeps what is not asked anew. */
export function presentValue(given: unknown, request: Request): unknown {
  if (!isObject(given)) return given;
  const earlier = presentationOf(given);
  if (earlier) {
    const { model, request: before } = earlier;
    const variant =
      request.inherited || request.variant === undefined
        ? { variant: before.variant, inherited: before.inherited }
        : {};
    const kept = {
      with: request.with ?? before.with,
      associations: request.associations ?? before.associations,
    };
    return presentValue(model, {
      ...request,
      ...(before.variant === undefined ? {} : variant),
      ...kept,
      given: givenAgain(before, request),
    });
  }
  const inner = request.with?.length
    ? insideWrapper(given, stackOf(request.with, request.variant, true))
    : given;
  if (inner !== given) return presentValue(inner, request);
  // Try presenters before treating it as a collection, since a model's class may be iterable.
  const single = isRecord(given) && !isMap(given);
  const presented = (single || !request.with) && presentOne(given, request);
  if (presented) return presented;
  const listed = { ...request, inCollection: true, mayBeWrapper: false };
  const items = mapCollection(
    given,
    (item) => presentValue(item, listed),
    (all) => serializeValue(all, {}, toolsWithContext(request)),
  );
  if (items) return items;
  // A plain object inside a presented one is more likely part of it than a model of its own.
  if (single && !((request.inherited || request.mayBeWrapper) && isPlain(given)))
    reportMissing(given, request.tools);
  return (request.with && presentOne(given, request)) || given;
}

const requests = new WeakMap<FormatterTools, [alone: Request, listed: Request]>();

/** The request that a view makes. The rows of a table share one. */
function requestOf(tools: FormatterTools, inCollection: boolean): Request {
  if (!requests.has(tools)) {
    const request = { tools, outer: tools.context, inherited: true, present: presentValue };
    requests.set(tools, [
      { ...request, inCollection: false },
      { ...request, inCollection: true },
    ]);
  }
  return requests.get(tools)![+inCollection]!;
}

/** How the core gets the stand-in for an object that it is about to show. */
export function adaptForView(value: object, tools: FormatterTools, inCollection: boolean): unknown {
  const earlier = presentationOf(value);
  if (!earlier)
    return (sourceOf(value) === value && presentOne(value, requestOf(tools, inCollection))) || value;
  const before = earlier.request;
  const outer = tools.context ?? before.outer;
  const sameTools =
    before.pinned ||
    (engineOf(before.tools) === engineOf(tools) &&
      before.tools.t === tools.t &&
      before.tools.timeZone === tools.timeZone);
  if (sameTools && outer === before.outer && (before.inCollection || !inCollection)) return value;
  // Presented earlier, and shown now: it takes on the view's context and language.
  const request = {
    ...before,
    tools: before.pinned ? before.tools : tools,
    outer,
    inCollection: inCollection || before.inCollection,
  };
  return presentOne(earlier.model, request) ?? value;
}
