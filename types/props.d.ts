import type { LitElement } from 'lit';
import '../dist/elements/index.js';

export type Tag =
  'x-view' | 'x-table-for' | 'x-definition-list-for' | 'x-explorer' | 'x-field' | 'x-view-provider';
export type EventName = Extract<keyof HTMLElementEventMap, `view-${string}`>;

/** An element's own properties. */
export type Props<T extends Tag> = Partial<
  Omit<HTMLElementTagNameMap[T], keyof LitElement | 'toCSV' | 'refresh' | 'scrollToRow' | 'selectedRows'>
>;
