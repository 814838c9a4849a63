import { html, nothing } from 'lit';
import { boundedCache, memo } from '../../../../base/cache.js';
import { sameItems } from '../../../../base/same-items.js';
import type { Column } from '../../../../fields/column.js';
import { shorten } from '../../../../i18n/shorten.js';
import { isolate } from '../../../../lit/bidi.js';
import type { Entry } from '../../../../rows/row-set.js';
import { matchFinder } from '../../../../rows/search/cell-matcher.js';
import { fold, termsOf } from '../../../../rows/search/search-terms.js';
import { modelOf } from '../../../../values/description.js';
import type { TableContext } from '../feature.js';

/** The characters of a long text that show before the term, and in all. */
const [LEAD, LENGTH] = [20, 80];

function excerpt(text: string, term: string): string {
  const from = text.length > LENGTH ? Math.max(fold(text).indexOf(term) - LEAD, 0) : 0;
  return (
    (from ? '…' : '') + shorten(text.slice(from, from + 2 * LENGTH).replace(/^[\udc00-\udfff]/, ''), LENGTH)
  );
}

/** Prepares to tell where a row holds the terms that none of its cells shows. */
function noteMaker(terms: readonly string[], table: TableContext): (entry: Entry) => unknown {
  const { rows, tools, place } = table;
  const shown = table.columns.map(({ column }) => column);
  const inOrder = [...new Set([...shown, ...rows.columns.list])];
  const finders = terms.map((term) => memo((column: Column) => matchFinder(column, term, rows.store), 2000));
  const matchOf = ({ row, index }: Entry, at: number): [Column, string] | undefined => {
    let match: [Column, string] | undefined;
    for (const column of inOrder) {
      if (match && !shown.includes(column)) break;
      const text = finders[at]!(column)(row, index);
      if (text === undefined) continue;
      if (shown.includes(column) && text === column.show('text', row, index, place)) return undefined;
      match ??= [column, text];
    }
    return match;
  };
  return (entry) => {
    const notes = new Map<Column, unknown>();
    terms.forEach((term, at) => {
      const [column, text] = matchOf(entry, at) ?? [];
      if (column && !notes.has(column))
        notes.set(
          column,
          html`<span>${isolate(tools.t('overview.found', { name: column.label }))} <b><bdi>${excerpt(text!, term)}</bdi></b></span>`,
        );
    });
    return notes.size ? html`<span part="match">${[...notes.values()]}</span>` : nothing;
  };
}

/** The note under a row that matches a search in a field that is not shown. */
export class MatchNotes {
  /** Whether any row has had a note in this search. */
  hasNotes = false;
  #inputs: unknown[] = [];
  #noteFor: ((entry: Entry) => unknown) | undefined;

  /** Missing while there is no search. */
  follow(table: TableContext): ((entry: Entry) => unknown) | undefined {
    const { rows, host, columns } = table;
    const inputs = [host.search, rows.columns.list, ...columns.map(({ column }) => column)];
    if (sameItems(inputs, this.#inputs)) return this.#noteFor;
    [this.#inputs, this.hasNotes] = [inputs, false];
    const terms = termsOf(String(host.search ?? '')).slice(0, 8);
    if (!terms.length) return (this.#noteFor = undefined);
    const [make, notes] = [noteMaker(terms, table), boundedCache<unknown, unknown>()];
    return (this.#noteFor = (entry) => {
      const note = notes(modelOf(entry.row), () => make(entry));
      this.hasNotes ||= note !== nothing;
      return note;
    });
  }
}
