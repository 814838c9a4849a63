import { intl } from '../../../../base/intl.js';
import type { Column } from '../../../../fields/column.js';
import { shorten } from '../../../../i18n/shorten.js';
import { html, nothing, svg } from 'lit';
import type { Facet } from '../../../../rows/filter/facet.js';
import type { TableContext } from '../feature.js';
import { changeFilter, toggleChoices } from '../filters/change-filter.js';
import type { Histogram } from '../../../../rows/filter/histogram.js';

/** The commonest values that get a bar of their own. */
const SEGMENTS = 6;

/** A drawing, its caption, and the whole of it in words. */
type Figure = [marks: unknown, caption: unknown, words: string];

/** Lets a press or a drag pick a stretch of `count` equal parts, which are marked meanwhile. */
function dragOver(event: PointerEvent, count: number, pick: (from: number, to: number) => void): void {
  if (event.button) return;
  const chart = event.currentTarget as SVGElement;
  const { left, width } = chart.getBoundingClientRect();
  const partAt = ({ clientX }: PointerEvent): number =>
    Math.max(Math.min(Math.floor(((clientX - left) / width) * count), count - 1), 0);
  const start = partAt(event);
  const stop = new AbortController();
  const follow = (moved: PointerEvent): void => {
    const [from, to] = [Math.min(start, partAt(moved)), Math.max(start, partAt(moved))];
    const ended = moved.type === 'pointerup' || moved.type === 'pointercancel';
    chart
      .querySelectorAll('rect')
      .forEach((bar, at) => bar.classList.toggle('dim', !ended && (at < from || at > to)));
    if (ended) stop.abort();
    if (moved.type === 'pointerup') pick(from, to);
  };
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
    addEventListener(type, follow, { signal: stop.signal });
  // The heading around it may be dragged too.
  event.stopPropagation();
  event.preventDefault();
  follow(event);
}

function histogramFigure(
  { name }: Column,
  { bins, ends, toLimit }: Histogram,
  filters: boolean,
  context: TableContext,
): Figure {
  const tallest = Math.max(...bins.map(({ count }) => count));
  const width = 100 / bins.length;
  const bars = bins.map(({ count }, at) => {
    const height = count && Math.max((count / tallest) * 100, 5);
    return svg`<rect x="${at * width}%" y="${100 - height}%" width="${width - 0.8}%" height="${height}%"/>`;
  });
  const pick = (from: number, to: number): void => {
    const filled = bins.slice(from, to + 1).filter(({ count }) => count);
    if (filled.length)
      changeFilter(
        name,
        { min: toLimit(filled[0]!.least), max: toLimit(filled.at(-1)!.most), blank: undefined },
        context,
      );
  };
  const ranges = ends.map((pair) => [...new Set(pair)]);
  const words = ranges.map((pair) => pair.join(' – ')).join('; ');
  // Amounts in different currencies have no least and greatest in common.
  const captions = ranges.length > 1 ? [words] : ranges[0]!;
  return [
    html`<svg dir="ltr" class="bins" @pointerdown=${filters ? (event: PointerEvent) => dragOver(event, bins.length, pick) : nothing}>${bars}</svg>`,
    html`<span class="ends" dir="ltr">${captions.map((end) => html`<bdi>${end}</bdi>`)}</span>`,
    words,
  ];
}

function valuesFigure(
  { name }: Column,
  { counts, rows, blanks, control }: Facet,
  filters: boolean,
  context: TableContext,
): Figure {
  const { t, locale } = context.tools;
  const amount = counts.length ? intl(Intl.NumberFormat, locale).format(counts.length) : '';
  const common = counts.slice(0, SEGMENTS).filter(({ count }) => control === 'values' || count > 1);
  const total = Math.max(
    counts.reduce((sum, { count }) => sum + count, 0),
    rows - blanks,
    1,
  );
  const words = common.map(({ label, count }) => `${shorten(label, 40)} ${percent(count / rows, locale)}`);
  let start = 0;
  const bars = common.map(({ choices, count }, at) => {
    const width = (count / total) * 100;
    const pick = (): void => toggleChoices(name, choices, context);
    return svg`<rect x="${(start += width) - width}%" y="35%" width="${Math.max(width - 0.8, 0.4)}%" height="65%"
      opacity=${1 - at * 0.13} @click=${filters ? pick : nothing}><title>${words[at]}</title></rect>`;
  });
  const rest =
    start < 99.5 && rows > blanks
      ? svg`<rect class="rest" x="${start}%" y="35%" width="${100 - start}%" height="65%"/>`
      : nothing;
  // Values that are too many to count leave only their number of blanks to tell.
  const filled = rows > blanks ? `${t('filter.notBlank')} ${percent(1 - blanks / rows, locale)}` : '';
  const distinct = amount ? t('filter.distinct', { amount }) : filled;
  const caption = control === 'values' && common[0] && common[0].count > 1 ? words[0] : distinct;
  return [
    html`<svg class="shares">${bars}${rest}</svg>`,
    html`<bdi>${caption}</bdi>`,
    [distinct, ...words].filter(Boolean).join(', '),
  ];
}

/** A share that is never rounded to none or to all. */
function percent(share: number, locale: string): string {
  const { format } = intl(Intl.NumberFormat, locale, { style: 'percent' });
  return share > 0 && share < 0.005 ? `<${format(0.01)}` : format(share < 1 ? Math.min(share, 0.99) : share);
}

/** What goes under a heading. It has the same size before its facet is counted, so nothing moves when that comes. */
export function summaryOf(
  column: Column,
  facet: Facet | undefined,
  busy: boolean,
  filters: boolean,
  context: TableContext,
): unknown {
  if (!facet?.rows) return html`<div part="summary" aria-busy=${busy}></div>`;
  const { t, locale } = context.tools;
  const [marks, caption, words] = facet.histogram
    ? histogramFigure(column, facet.histogram, filters, context)
    : valuesFigure(column, facet, filters, context);
  const blanks = facet.blanks ? `${t('filter.blank')} ${percent(facet.blanks / facet.rows, locale)}` : '';
  const text = [words, blanks].filter(Boolean).join('; ');
  return html`<div part="summary" class=${filters ? 'filters' : nothing}
    role="img" aria-label=${text} title=${text} aria-busy=${busy}>${marks}${caption}<bdi>${blanks}</bdi></div>`;
}
