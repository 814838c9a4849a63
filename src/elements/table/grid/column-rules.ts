import type { ArrangedColumn } from '../features/feature.js';
import { lacksLayout } from './layout.js';

const CELLS = '.scroller>table>*>tr>';

/** Styles the columns that are pinned, sized or wrapped, by a sheet of rules so that no cell needs a style of its own. */
export class ColumnRules {
  /** How much of the view the gutter and the pinned columns cover. */
  covered = 0;
  #sheet: CSSStyleSheet | undefined;
  #text = '';

  /** Sizes and wraps columns. This comes before they are measured. */
  size(root: ShadowRoot, columns: readonly ArrangedColumn[]): void {
    if (lacksLayout()) return;
    const text = columns
      .map(({ column: { name, setup }, width }) => {
        const wraps = setup.column.wrap ?? setup.spec.multiline;
        if (!width && !wraps) return '';
        const cells = `${CELLS}[data-field="${CSS.escape(name)}"]`;
        const sized = `${cells}[part]{box-sizing:border-box;width:${width}px;min-width:${width}px;max-width:${width}px;overflow:hidden;text-overflow:ellipsis}`;
        const wrapped = `${cells}:is(td){white-space:normal;--_break:inline;--_tallest:none}`;
        return (width ? sized : '') + (wraps ? wrapped : '');
      })
      .join('');
    if (text === this.#text) return;
    this.#text = text;
    this.#sheetOf(root).replaceSync(text);
    this.#pins = '';
  }

  #pins = '';

  /** Makes the first `count` cells of each row stay in view, as far as they leave room for the others. */
  pin(root: ShadowRoot, scroller: HTMLElement, count: number): void {
    if (lacksLayout()) return;
    const headings = count
      ? [...(scroller.querySelector('table')!.tHead?.rows[0]?.cells ?? [])].slice(0, count)
      : [];
    let [pins, start, last] = ['', 0, 0];
    for (const [at, heading] of headings.entries()) {
      const width = parseFloat(getComputedStyle(heading).width) || 0;
      if (at && start + width > scroller.clientWidth * 0.7) break;
      pins += `${CELLS}:nth-child(${at + 1}):not([colspan]){position:sticky;inset-inline-start:${start}px;z-index:1;background:var(--_pinned)}`;
      start += width;
      last = at + 1;
    }
    if (last && !headings[last - 1]!.matches('.gutter'))
      pins += `${CELLS}:nth-child(${last}){border-inline-end:1px solid var(--_line)}`;
    this.covered = start;
    if (pins === this.#pins) return;
    this.#pins = pins;
    this.#sheetOf(root).replaceSync(
      `${this.#text}@media screen{${pins}.scroller{scroll-padding-inline-start:${start}px}}`,
    );
  }

  #sheetOf(root: ShadowRoot): CSSStyleSheet {
    if (!this.#sheet)
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, (this.#sheet = new CSSStyleSheet())];
    return this.#sheet;
  }
}
