import type { RawOptions } from '../base/raw-options.js';
import type { FormatterTools } from '../contract/formatter.js';
import { createColumn } from '../fields/column.js';
import type { PreparedField } from '../fields/field.js';
import type { Sample } from '../fields/type/sample.js';
import { AS_BADGE } from './calm.js';
import { rank } from './rank.js';
import { isChosen, leads, rankedColumns } from './ranked-columns.js';

/** What `explain` says of each field, in the order of their ranks and with the reason for each. */
export function explainRanks(
  fields: readonly PreparedField[],
  sample: Sample,
  isRecord: boolean,
  tools: FormatterTools,
  explain: (field: PreparedField) => RawOptions,
): RawOptions[] {
  const columns = fields.map((field) => createColumn(field, sample, tools));
  const ranks = rank({ columns, sample, isListed: false, form: isRecord ? 'record' : 'list', tools });
  if (!isRecord && !leads(ranks, sample)) return fields.map(explain);
  return rankedColumns(columns, ranks, sample, tools).map((column) => {
    const { field, label, rank: own, type, setup } = column;
    const plain = explain(field);
    const isBadge = type.rules.length === 1 && type.rules[0]!.name === 'badge';
    return {
      ...plain,
      ...(isBadge && AS_BADGE),
      ...(column.sentAt < 0 && { label }),
      ...(setup.spec.get && { get: setup.spec.get }),
      overview: own.role === 'title' ? 'title' : isChosen(column),
      reason: `${own.reason}; ${plain.reason as string}`,
    };
  });
}
