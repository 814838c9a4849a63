import { checkKeys } from '../base/spelling.js';
import { presentValue } from './apply.js';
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
  return serializeValue(presentValue(value, { ...request, tools, outer: tools.context }), options, tools);
}
