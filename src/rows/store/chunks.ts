/** Rows are read this many at a time, which keeps them in the processor's cache from one column to the next. */
export const CHUNK = 1024;

export const chunkOf = (index: number): number => (index / CHUNK) | 0;
