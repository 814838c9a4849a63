import { inChunks } from '../../base/work.js';
import { BLANK, choiceKey, type CellValue, type Choice } from '../../fields/type/cell-values.js';
import { MOST_LISTED, type Contents } from '../../fields/type/column-type.js';
import { isPlaceholder } from '../../fields/type/examples.js';
import type { Matches } from '../local/matches.js';
import type { ColumnData } from '../store/column-data.js';
import { isPrimitive, MAX_CODES } from '../store/dictionary.js';
import { blankReader, perColumn, valuesReader } from './cells.js';
import { histogramOf, type EachRow, type Histogram } from './histogram.js';

/** What a column is filtered with: a short list of values, a range of amounts or times, or words. */
export type Control = 'values' | 'range' | 'text';

/** How a column's values are spread over some of its rows. */
export interface Facet {
  readonly control: Control;
  readonly rows: number;
  readonly blanks: number;
  /** The labels with their counts, the commonest first. It is empty where they are too many to count. */
  readonly counts: readonly Count[];
  readonly histogram?: Histogram | undefined;
}

export interface Count {
  readonly label: string;
  /** The values that show as this label. */
  readonly choices: readonly Choice[];
  count: number;
}

/** Rows in one step. Nested values take longer, as they are formatted to be counted. */
const [STEP, NESTED_STEP] = [512, 32];
/** The most values to look for in a column where the sample found none. */
const MOST_EXAMPLES = 128;

/** What counting has found out about a column. It holds whichever rows are counted next. */
const findings = perColumn(() => ({
  contents: undefined as Contents | undefined,
  control: undefined as Control | undefined,
  labels: new Map<string, string>(),
  choices: new Map<string, Choice[]>(),
}));

/** What a column holds, by its type or else by the values that counting came across. */
export function contentsOf(data: ColumnData): Contents {
  return findings(data).contents ?? data.column.type.contents;
}

/** The label of a value, if a cell has been seen with it. */
export function knownLabelOf(choice: unknown, data: ColumnData): string | undefined {
  const text = choiceKey(choice);
  return (
    findings(data).labels.get(text) ??
    contentsOf(data)
      .values.find((value) => String(value.choice) === text)
      ?.label()
  );
}

/** Looks through all the rows for the values of a column that is blank in the sample. */
function* findContents(data: ColumnData): Generator<number, void> {
  const { column, store } = data;
  if (findings(data).contents || column.type.contents.kind !== 'blank') return;
  const isBlankAt = blankReader(data);
  const records: unknown[] = [];
  yield* inChunks(store.size, STEP, (index) => {
    if (
      records.length < MOST_EXAMPLES &&
      !isBlankAt(index) &&
      !isPlaceholder(column.field.value(store.row(index)))
    )
      records.push(store.row(index));
  });
  findings(data).contents = records.length ? column.type.contentsOf(records) : column.type.contents;
}

/** The control for a column. Amounts that are mostly zero can show a sample few of their many values. */
function* findControl(data: ColumnData): Generator<number, Control> {
  const { isListable, isRange } = contentsOf(data);
  if (!isListable) return isRange ? 'range' : 'text';
  if (!isRange) return 'values';
  const valuesAt = valuesReader(data);
  const seen = new Set<unknown>();
  yield* inChunks(data.store.size, STEP, (index) => {
    if (seen.size > MOST_LISTED) return;
    const value = data.valueAt(index);
    seen.add(isPrimitive(value) ? value : valuesAt(index)[0]?.choice);
  });
  return seen.size > MOST_LISTED ? 'range' : 'values';
}

/** Prepares to find the counts that a cell adds to, which it adds to `counts`. A blank one has none. */
function countsReader(data: ColumnData, counts: Map<string, Count>): (index: number) => Count[] | undefined {
  const { labels, choices } = findings(data);
  const countOf = ({ choice, label: write }: CellValue): Count => {
    let label = labels.get(String(choice));
    if (label === undefined) {
      labels.set(String(choice), (label = write()));
      (choices.get(label) ?? choices.set(label, []).get(label)!).push(choice);
    }
    return (
      counts.get(label) ?? counts.set(label, { label, choices: choices.get(label)!, count: 0 }).get(label)!
    );
  };
  const valuesAt = valuesReader(data);
  return data.perValue((index) => {
    const cell = valuesAt(index);
    return cell === BLANK ? undefined : [...new Set(cell.map(countOf))];
  });
}

/** Counts a column over the rows that match, which must all be known. Its control is the same for any rows. */
export function* facetOf(data: ColumnData, matches?: Matches, given?: Control): Generator<number, Facet> {
  yield* findContents(data);
  // Both that and the choice of a control may format nested values, so they take a step each.
  yield 0;
  const {
    typical: [typical],
    isRange,
    kind,
  } = contentsOf(data);
  const control = given ?? (findings(data).control ??= yield* findControl(data));
  const rows = matches?.count ?? data.store.size;
  const isNested = kind === 'list' || kind === 'record' || !isPrimitive(data.valueAt(0));
  const each: EachRow = (visit) =>
    inChunks(rows, isNested ? NESTED_STEP : STEP, (at) => visit(matches ? matches.at(at) : at, at));
  let blanks = 0;
  const isBlankAt = blankReader(data);
  const countBlank = (index: number): void => void (blanks += +isBlankAt(index));
  if (control === 'range') {
    const histogram = isRange ? yield* histogramOf(data, typical!, rows, each, countBlank) : undefined;
    return { control, rows, blanks, counts: [], histogram };
  }

  const counts = new Map<string, Count>();
  const countsAt = countsReader(data, counts);
  let isCounted = true;
  yield* each((index) => {
    if (!isCounted) return countBlank(index);
    const own = countsAt(index);
    if (own) for (const count of own) count.count++;
    else blanks++;
    isCounted = counts.size <= MAX_CODES;
  });
  const sorted = isCounted ? [...counts.values()].sort((a, b) => b.count - a.count) : [];
  return { control: isCounted ? control : 'text', rows, blanks, counts: sorted };
}
