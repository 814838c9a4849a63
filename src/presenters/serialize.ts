import { checkKeys } from '../base/spelling.js';
import { isOneValue } from '../guess/label-loss.js';
import { isPresented } from '../values/description.js';
import { isMap, isPlain, isRecord } from '../values/kinds.js';
import { presentValue, reportMissing } from './apply.js';
import { toolsWithContext } from './context.js';
import { PRESENT_OPTIONS, requestFrom, type PresentOptions } from './present.js';
import { serializeValue, type OutputOptions } from './serialize-value.js';

export type SerializeOptions = PresentOptions & OutputOptions;

/**
 * Plain data with an object's declared fields and nothing else, ready for `JSON.stringify`.
 *
 * @example serialize(post, { keys: 'snake' }) // { headline: 'Spring sale', published_at: … }
 */
export function serialize(
  models: readonly unknown[] | ReadonlySet<unknown>,
  options?: SerializeOptions,
): Record<string, unknown>[];
export function serialize(model: object, options?: SerializeOptions): Record<string, unknown>;
export function serialize(value: unknown, options?: SerializeOptions): unknown;
export function serialize(value: unknown, options: SerializeOptions = {}): unknown {
  checkKeys(options, 'serialize has no option', [...PRESENT_OPTIONS, 'keys', 'formatted', 'serializers']);
  const request = requestFrom(value, options);
  const tools = toolsWithContext(request);
  const presented = presentValue(value, { ...request, tools, outer: tools.context, mayBeWrapper: true });
  if (!isRecord(presented) || isPresented(presented) || !isPlain(presented))
    return serializeValue(presented, options, tools);

  // A plain object such as `{ data: posts }` needs no presenter, but the models in it do.
  let isWrapper = false;
  const json = serializeValue(presented, options, tools, (inner) => {
    const isModel =
      isRecord(inner) && (isPresented(inner) || !(isPlain(inner) || isMap(inner) || isOneValue(inner)));
    // A page with no records is a wrapper too.
    isWrapper ||= isModel || (Array.isArray(inner) && !inner.length);
    if (isModel && !isPresented(inner)) reportMissing(inner, tools);
  });
  if (!isWrapper) reportMissing(presented, tools);
  return json;
}
