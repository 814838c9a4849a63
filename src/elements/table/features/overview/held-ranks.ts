import type { FormatterTools } from '../../../../contract/formatter.js';
import type { Column } from '../../../../fields/column.js';
import { isAmongChosen, rank, type Rank } from '../../../../overview/rank.js';
import { isChosen, isRanked, leads, rankedColumns } from '../../../../overview/ranked-columns.js';
import type { Refine } from '../../../../rows/store/columns.js';
import type { TableHost } from '../feature.js';
import { optionsOf } from '../../../../contract/call-options.js';
import type { FieldsOptions } from '../../../../fields/types.js';

/** Rows that lack more of the chosen columns than this share are of another kind, and are ranked afresh. */
const MOST_MISSING = 0.25;

/** All that the app says which bears on the ranks. Options are often new objects that say the same. */
function instructions(
  columns: readonly Column[],
  isListed: boolean,
  { allOptions, config }: FormatterTools,
): unknown[] {
  const asked = columns.flatMap(({ name, setup: { column } }) =>
    isListed || column.overview !== undefined || column.hidden ? [name, column.overview, column.hidden] : [],
  );
  const { except, link, overrides = {} } = allOptions as FieldsOptions;
  const shapes = Object.entries(overrides).map(([name, given]) => [
    name,
    optionsOf(given).as,
    !!optionsOf(given).get,
  ]);
  return [asked, except, link, shapes, config.guessingMethods];
}

/** Ranks a table's columns once, so that the choice holds still through a refresh, a further page and a search. */
export function holdRanks(host: TableHost): Refine {
  let held: { ranks: readonly Rank[]; instructions: string } | undefined;
  return (columns, sample, isListed, tools, before) => {
    if (!sample.rows.length) return columns;
    const known = before.filter(isRanked);
    const asked = JSON.stringify([host.path, ...instructions(columns, isListed, tools)]);
    // Rows that only bring a further column keep their ranks, even while newer rows are ranked otherwise.
    const ranks = known.length
      ? known.map((column) => column.rank)
      : held?.instructions === asked && held.ranks;
    if (ranks) {
      const ranked = rankedColumns(columns, ranks, sample, tools, known);
      const wanted = ranks.filter(({ shown }) => isAmongChosen(shown)).length;
      const isSameKind =
        ranked[0]?.rank === ranks[0] && ranked.filter(isChosen).length >= wanted * (1 - MOST_MISSING);
      if (isSameKind || known.length) return ranked;
    }
    const fresh = rank({ columns, sample, isListed, form: 'list', tools });
    held = leads(fresh, sample) ? { ranks: fresh, instructions: asked } : undefined;
    return held ? rankedColumns(columns, fresh, sample, tools) : columns;
  };
}
