import type { AnyRecord } from '../base/any-record.js';
import { isPlain } from '../values/kinds.js';
import { unwrap } from '../values/wrappers.js';
import type { Stack } from './stack.js';

/** What a GraphQL connection has beside its records. */
const CONNECTION_KEYS = /^(?:nodes|edges|pageInfo|totalCount|__typename)$/;

/** What a wrapper such as `{ nodes }` holds, unless the presenter that was named is for the wrapper itself. */
export function insideWrapper(value: object, { fields }: Stack): unknown {
  if (!isPlain(value)) return value;
  const { nodes, edges } = value as AnyRecord;
  const isConnection = (nodes ?? edges) && Object.keys(value).every((key) => CONNECTION_KEYS.test(key));
  const inner = unwrap(isConnection ? (nodes ? { nodes } : { edges }) : value);
  if (inner === value || (isConnection && !Array.isArray(inner))) return value;
  const own = [...fields].filter(([name]) => name !== '__typename');
  const readsWrapper = own.some(([name, { from = name }]) => from.split('.')[0]! in value);
  // Nothing tells what a function reads, so a presenter of functions alone gets the wrapper.
  const onlyComputes = own.length > 0 && own.every(([, { getters }]) => getters.length);
  return readsWrapper || onlyComputes ? value : inner;
}
