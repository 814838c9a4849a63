import type { LitElement } from 'lit';
import '../dist/elements/index.js';

export type Tag =
  'x-view' | 'x-table-for' | 'x-definition-list-for' | 'x-explorer' | 'x-field' | 'x-view-provider';
export type EventName = Extract<keyof HTMLElementEventMap, `view-${string}`>;

type Own<T extends Tag> = Omit<
  HTMLElementTagNameMap[T],
  keyof LitElement | 'toCSV' | 'refresh' | 'scrollToRow' | 'selectedRows'
>;

/** An element's own properties. A table's `rows` take a whole reply too. */
export type Props<T extends Tag> = {
  [K in keyof Own<T>]?: Own<T>[K] | (K extends 'rows' ? object : never);
};
