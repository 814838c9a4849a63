import { lazy } from '../base/cache.js';
import type { Formatter } from '../contract/formatter.js';
import { isDate, isList, isObject, isRecord, ownString, typeOf } from '../values/kinds.js';
import { compactRecord } from './compact.js';
import { guess } from './guess.js';
import { sentence } from './sentence.js';

/** Stands in for a formatter that a guess picked and that the viewer was not given. It shows any value as text. */
export const fallback: Formatter = {
  prepare(_, tools) {
    // A list of fields was asked for, and a label would leave them out.
    const forRecords = tools.allOptions.as === 'definitionList' ? compactRecord : guess;
    const [record, list] = [forRecords, sentence].map((as) => lazy(() => tools.prepareGuess({ as })));
    return {
      text(value, place) {
        if (!isObject(value)) return String(value);
        if (isDate(value)) return value.toISOString();
        const nested = isRecord(value) ? record : isList(value) && list;
        if (!nested) return ownString(value) ?? typeOf(value);
        const onOneLine = place.fork({ inline: true, depth: place.depth || 1 });
        const text = nested().text(value, onOneLine);
        place.spend(onOneLine.spent - place.spent);
        if (onOneLine.leftOut) place.leaveOut();
        return text;
      },
    };
  },
};
