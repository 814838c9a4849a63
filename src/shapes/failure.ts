import { isBlank, isObject, isRecord } from '../values/kinds.js';
import { sameOptions } from '../values/same-options.js';
import {
  COMPLAINT,
  FAILED,
  FAILURE_KEY,
  NO_FAILURE,
  OUTCOME_KEY,
  SUCCESS_KEY,
} from '../vocabulary/replies.js';

/**
 * Whether a reply says that it failed, whatever its HTTP status. `good` is an earlier reply that did not.
 * Beside rows, the wording of a message is too weak a sign.
 */
export function saysItFailed(reply: unknown, good?: unknown, hasRows = false): boolean {
  const tellsOfFailure = ([key, value]: [string, unknown]): boolean => {
    if (SUCCESS_KEY.test(key)) return value === false || value === 0 || value === 'false';
    // Some services always say `error: 'OK'`, or have a code of their own for success.
    const usual = isObject(good) ? good[key] : undefined;
    if (isBlank(value) || !value || sameOptions(value, usual)) return false;
    if (FAILURE_KEY.test(key)) return isObject(value) ? value.code !== 0 : !NO_FAILURE.test(String(value));
    if (isObject(value)) return /^(?:meta|status)$/i.test(key) && saysItFailed(value, usual, hasRows);
    if (/^(?:message|msg|detail)$/i.test(key)) return !hasRows && COMPLAINT.test(String(value));
    const isOtherCode =
      typeof value === 'number' && typeof usual === 'number' && Math.floor(value / 100) !== 2;
    return OUTCOME_KEY.test(key) && (FAILED.test(String(value)) || isOtherCode);
  };
  return isRecord(reply) && Object.entries(reply).slice(0, 100).some(tellsOfFailure);
}
