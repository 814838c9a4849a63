import { lazy } from '../base/cache.js';
import type { Formatter } from '../contract/formatter.js';
import { isDate, isList, isObject, isRecord, ownString, typeOf } from '../values/kinds.js';
import { guess } from './guess.js';
import { sentence } from './sentence.js';

/** Stands in for a formatter that a guess picked and that the viewer was not given. It shows any value as text. */
export const fallback: Formatter = {
  prepare(_, tools) {
    const [record, list] = [guess, sentence].map((as) => lazy(() => tools.prepareGuess({ as })));
    return {
      text(value, place) {
        if (!isObject(value)) return String(value);
        if (isDate(value)) return value.toISOString();
        const nested = isRecord(value) ? record : isList(value) && list;
        return nested
          ? nested().text(value, place.fork({ inline: true, depth: place.depth || 1 }))
          : (ownString(value) ?? typeOf(value));
      },
    };
  },
};
