import { assertOption, ViewError } from '../base/errors.js';
import type { FormatterTools, Prepared } from '../contract/formatter.js';
import type { ListOptions, TableOptions } from './types.js';
import type { RawOptions } from '../base/raw-options.js';
import type { PreparedField } from './field.js';
import type { Sample } from './type/sample.js';

/*
 * The seam for `overview`. The table and the definition list do not import its code, so that the lean entry
 * has none of it, and the elements load it only when it is switched on. The main entry provides it at once.
 */

export interface OverviewFormatters {
  table(options: TableOptions, tools: FormatterTools): Prepared;
  definitionList(options: ListOptions, tools: FormatterTools): Prepared;
  /** Puts what `explain` says of each field in the order of the ranks, and adds their reasons. */
  explain(
    fields: readonly PreparedField[],
    sample: Sample,
    isRecord: boolean,
    tools: FormatterTools,
    explain: (field: PreparedField) => RawOptions,
  ): RawOptions[];
}

export const overviewSeam: { formatters?: OverviewFormatters } = {};

/** The overview's formatters, if the option asks for them. */
export function overviewFor({ overview = false }: { overview?: unknown }): OverviewFormatters | undefined {
  assertOption(typeof overview === 'boolean', 'overview', 'true or false');
  if (overview && !overviewSeam.formatters)
    throw new ViewError(
      'bad-option',
      'The option "overview" needs a viewer from "lit-auto-view", and not a lean one.',
    );
  return overview ? overviewSeam.formatters : undefined;
}
