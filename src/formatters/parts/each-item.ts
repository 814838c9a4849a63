import type { Mode } from '../../base/mode.js';
import type { FormatterTools } from '../../contract/formatter.js';
import type { Meaning } from '../../contract/meaning.js';
import type { As } from '../../contract/options.js';
import type { Place } from '../../contract/place.js';
import { mapWithinLimit } from '../../fields/open/allowance.js';
import { itemsOf } from '../../fields/read/items.js';

export interface EachItem {
  /** The items of a list that show something, and how many a limit left out. */
  show(mode: Mode, value: unknown, place: Place): { shown: unknown[]; more: number };
  meaning(): Meaning;
}

/** Prepares to show each item of any iterable. A value that is not one is a single item. */
export function eachItem(each: As | undefined, inline: boolean, tools: FormatterTools): EachItem {
  const display = tools.prepare(each);
  const show: EachItem['show'] = (mode, value, place) => {
    const many = itemsOf(value, tools.config.limits.items, tools);
    const { items, more } = many ?? { items: [value], more: 0 };
    const [shown, cut] = mapWithinLimit(items, place, tools, (item) => {
      const within = place.inside(many ? value : undefined, place.field, {
        inline: inline || place.inline,
        isItem: !!many,
        amongOthers: inline && (items.length > 1 || place.amongOthers),
      });
      // A single value skips the app's rules, or a rule that chose this formatter would recurse.
      return (many || each ? display : tools.plain())[mode](item, within);
    });
    if (more + cut) place.leaveOut();
    return { shown: shown.filter((item) => item !== ''), more: more + cut };
  };
  return { show, meaning: () => ({ kind: 'list', item: display }) };
}
