import { noChange, render, type ChildPart, type TemplateResult } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { repeat } from 'lit/directives/repeat.js';
import { attempt } from '../../base/errors.js';
import { isHydrated } from '../disclosure.js';
import { ClonedRow } from './cloned-row.js';
import { isSameData, matchRows, type KeyOf } from './row-matching.js';

/** The rows of a table's body, or of the part of it that is in view. */
export interface DrawnRows {
  /** Made by `rowTemplate`. */
  readonly templates: readonly TemplateResult[];
  /** The template at a place with all its cells, if `templates` may lack some that are out of view. */
  wholeAt?(at: number): TemplateResult;
  /** What each of them shows. */
  readonly records: readonly unknown[];
  readonly keyOf: KeyOf;
  /** They are from the same objects as last time, so that none can be the copy of an earlier one. */
  readonly sameObjects?: boolean;
  /** The position of the first among all the rows. */
  readonly from?: number;
}

/** How many rows that the reader has changed are kept while they are out of view. */
const MAX_KEPT = 1000;

/** Whether the app has called `render.setSanitizer`, which only Lit's development build has. */
function hasSanitizer({ startNode }: ChildPart): boolean {
  const name = (): string => render.createSanitizer(startNode!, 'data', 'property').name;
  return !!render.createSanitizer && !attempt(name)?.startsWith('identityFunction');
}

class TableRows extends AsyncDirective {
  #rows: ClonedRow[] = [];
  #from = 0;
  #needsLit: boolean | undefined;
  /** Rows that left with something ticked, typed or opened, the oldest first. */
  #kept: ClonedRow[] = [];
  #hydrated: { record: unknown }[] = [];

  render({ templates }: DrawnRows): unknown {
    return templates;
  }

  override update(part: ChildPart, [drawn]: [DrawnRows]): unknown {
    if ((this.#needsLit ??= isHydrated(part) || hasSanitizer(part))) return this.#withLit(drawn);
    const { templates, wholeAt, records, from = 0 } = drawn;
    const start = part.startNode!;
    const focused = (start.getRootNode() as Document).activeElement;
    const [rows, left] = this.#match(drawn, focused);
    for (const row of left) if (row.element.parentNode) row.remove();
    this.#kept = left.filter((row) => row.isChanged).slice(-MAX_KEPT);
    [this.#rows, this.#from] = [rows, from];

    let previous = start;
    rows.forEach((row, at) => {
      const template =
        wholeAt && row.wouldLoseState(templates[at]!, records[at], focused) ? wholeAt(at) : templates[at]!;
      row.draw(template, records[at], part, this.isConnected);
      // Moving an element would take its focus away, so the others move around it.
      const stays = row.element === previous.nextSibling || (focused && row.element.contains(focused));
      if (!stays) start.parentNode!.insertBefore(row.element, previous.nextSibling);
      previous = row.element;
    });
    return noChange;
  }

  /** A row for each template, and the known rows that are left over. */
  #match(
    { templates, records, keyOf, sameObjects, from = 0 }: DrawnRows,
    focused: Element | null,
  ): [ClonedRow[], ClonedRow[]] {
    const known = [...this.#kept, ...this.#rows].filter((row) => row.isWhole || row.remove());
    // Guessing which field is the key reads a thousand rows.
    const byKey = sameObjects && !this.#kept.length ? undefined : keyOf;
    const matches = known.length ? matchRows(known, records, byKey) : [];
    const left = new Set(known);
    for (const row of matches) left.delete(row!);
    // A row with no key may come again as a copy.
    const inUse = [...left].filter((row) => row.isChanged || row.element.contains(focused));
    const rows = templates.map((template, at) => {
      const record = records[at];
      const inPlace = this.#rows[from + at - this.#from];
      const fits = (row: ClonedRow): boolean => left.has(row) && isSameData(row.record, record);
      // A row of plain text has no state, so its element can be reused for another record.
      const isFree =
        inPlace && left.has(inPlace) && ((inPlace.isPlain && !inUse.includes(inPlace)) || fits(inPlace));
      const row = matches[at] ?? inUse.find(fits) ?? (isFree ? inPlace : undefined);
      return row?.suits(template) && (matches[at] || left.delete(row)) ? row : new ClonedRow(template);
    });
    matches.forEach((row, at) => row && row !== rows[at] && left.add(row));
    return [rows, [...left]];
  }

  /** Only Lit can hydrate rows that came from a server, or pass their values to its sanitizer. */
  #withLit({ templates, wholeAt, records, keyOf }: DrawnRows): unknown {
    const known = this.#hydrated;
    const matches = matchRows(known, records, keyOf);
    const taken = new Set(matches);
    this.#hydrated = records.map((record, at) => {
      const copy =
        known[at] && !taken.has(known[at]) && isSameData(known[at].record, record) ? known[at] : {};
      return Object.assign(matches[at] ?? copy, { record });
    });
    return repeat(
      this.#hydrated,
      (row) => row,
      (_, at) => wholeAt?.(at) ?? templates[at],
    );
  }

  override disconnected(): void {
    for (const row of this.#rows) row.setConnected(false);
  }

  override reconnected(): void {
    for (const row of this.#rows) row.setConnected(true);
  }
}

/**
 * Draws rows made by `rowTemplate`. A record keeps its element, and so its focus and whatever a
 * block drew, wherever it moves. The part must hold nothing else.
 */
export const tableRows = directive(TableRows);
