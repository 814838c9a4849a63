/** How many rows' own heights are remembered. The others count as usual again, which only moves the scroll bar. */
const MAX_KNOWN = 2000;

/** Where rows stand when some have been measured and the rest are taken to be of the usual height. */
export class RowHeights {
  readonly usual: number;
  /** The greatest height of any row. */
  tallest: number;
  /** The rows that were measured, in order. */
  #known: [position: number, height: number][] = [];

  constructor(usual: number) {
    this.usual = this.tallest = usual;
  }

  /** Notes the heights of the rows at these positions. Tells whether any is another than was thought. */
  learn(positions: readonly number[], heights: readonly number[]): boolean {
    const known = new Map(this.#known);
    if (heights.every((height, at) => Math.abs(height - (known.get(positions[at]!) ?? this.usual)) < 0.1))
      return false;
    if (known.size > MAX_KNOWN) known.clear();
    heights.forEach((height, at) => known.set(positions[at]!, height));
    this.#known = [...known].sort(([a], [b]) => a - b);
    this.tallest = Math.max(this.tallest, ...heights);
    return true;
  }

  /** The distance from the first row's top to this one's. */
  offsetOf(position: number): number {
    let offset = position * this.usual;
    for (const [at, height] of this.#known) if (at < position) offset += height - this.usual;
    return offset;
  }

  /** The row at a distance from the first one's top. */
  positionAt(offset: number): number {
    let extra = 0;
    for (const [position, height] of this.#known) {
      const top = position * this.usual + extra;
      if (offset < top) break;
      if (offset < top + height) return position;
      extra += height - this.usual;
    }
    return Math.floor((offset - extra) / this.usual);
  }
}
