import { isBlank, isObject, isRecord } from '../values/kinds.js';
import { ERRORS_KEY, FAILED, OUTCOME_KEY, SUCCESS_KEY } from '../vocabulary/replies.js';

/** Whether a reply says that it failed, whatever its HTTP status. `good` is an earlier reply that did not. */
export function saysItFailed(reply: unknown, good?: unknown): boolean {
  const tellsOfFailure = ([key, value]: [string, unknown]): boolean => {
    if (SUCCESS_KEY.test(key)) return value === false;
    if (isBlank(value) || !value) return false;
    // Some services say `error: 'OK'`, or another code of their own for success.
    const usual = isObject(good) ? good[key] : undefined;
    if (ERRORS_KEY.test(key)) return value !== usual && !(isObject(value) && value.code === 0);
    return (
      OUTCOME_KEY.test(key) &&
      value !== usual &&
      (FAILED.test(String(isObject(value) ? '' : value)) ||
        (typeof value === 'number' && typeof usual === 'number' && Math.floor(value / 100) !== 2))
    );
  };
  return isRecord(reply) && Object.entries(reply).slice(0, 100).some(tellsOfFailure);
}
