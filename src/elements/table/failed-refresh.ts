import type { FormatterTools } from '../../contract/formatter.js';
import { answeredFailure, serverWords } from '../../load/server-words.js';
import { saysItFailed } from '../../shapes/failure.js';
import { findRows } from '../../shapes/find-rows.js';
import type { Loader } from '../loader.js';

/** Keeps a list from being replaced by a failure that came with the status 200. One record may say that it has failed, so a reply that is one is always replaced. */
export function refuseFailedRefresh(loader: Loader, tools: FormatterTools): void {
  const countOf = (data: unknown): number => {
    const found = findRows(data, tools);
    return found ? (found.isOne ? 0 : found.rows.length) : Array.isArray(data) ? data.length : 0;
  };
  loader.vet = ({ data }, old) => {
    if (saysItFailed(data, old.data) && countOf(old.data) && !countOf(data))
      throw answeredFailure(serverWords(data, loader.mask));
  };
}
