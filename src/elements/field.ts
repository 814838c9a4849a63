import type { LitElement, PropertyDeclarations } from 'lit';
import { filterOptions, type RawOptions } from '../base/raw-options.js';
import type { Block, FormatterTools } from '../contract/formatter.js';
import type { FormatterName } from '../contract/options.js';
import { COLUMN_OPTIONS } from '../fields/column-options.js';
import type { Footer } from '../fields/types.js';
import { readOptions } from './attributes.js';
import { BindableElement } from './bindable.js';
import { placeholders } from './placeholders-code.js';

/** An attribute that is true when it is there, unless it says `false`, and says nothing when it is not. */
const FLAG = { converter: (value: string | null) => (value === null ? undefined : value !== 'false') };

/**
 * One field of the `<x-table-for>` or `<x-definition-list-for>` around it.
 * A `<template>` child with `{{placeholders}}` shapes its cells.
 *
 * @tag x-field
 */
export class XField extends BindableElement {
  static override properties: PropertyDeclarations = {
    name: {},
    as: {},
    label: {},
    footer: {},
    blank: {},
    options: {},
    width: { type: Number },
    pinned: FLAG,
    hidden: FLAG,
    wrap: FLAG,
    sortable: FLAG,
    filterable: FLAG,
    overview: { converter: (value: string | null) => (value === 'title' ? value : FLAG.converter(value)) },
  };

  /** The field's name or dotted path. Without one, the value is the whole record. */
  declare name: string | undefined;
  /** The formatter's name. */
  declare as: FormatterName | undefined;
  /** The heading. */
  declare label: string | undefined;
  /** `sum`, `average`, `min`, `max`, `count`, or a function. */
  declare footer: Footer | undefined;
  /** What a blank value shows. */
  declare blank: string | undefined;
  /** Any other field options, as an object or as JSON. */
  declare options: object | string | undefined;
  /** The column's width in pixels. */
  declare width: number | undefined;
  /** Puts the column first, and keeps it in view. */
  declare pinned: boolean | undefined;
  /** Leaves the column out, until the reader of an `adjustable` table shows it. */
  declare hidden: boolean;
  /** Lets the cells take several lines in a windowed table. */
  declare wrap: boolean | undefined;
  /** Whether the reader can sort by the column, whatever the table says. */
  declare sortable: boolean | undefined;
  /** `false` leaves the column without a filter. */
  declare filterable: boolean | undefined;
  /** In an overview: `title` leads with the field, `true` always shows it, and `false` keeps it for the record. */
  declare overview: boolean | 'title' | undefined;

  /** @internal What the field's options are made from, so that its parent can tell when they change. */
  get inputs(): unknown[] {
    const template = this.querySelector('template');
    return [
      this.name,
      this.as,
      this.label,
      this.footer,
      this.blank,
      this.options,
      ...COLUMN_OPTIONS.map((option) => this[option]),
      template?.innerHTML,
      Array.from(template?.childNodes ?? [], (node) => (node as Element).outerHTML ?? node.nodeValue).join(
        '',
      ),
    ];
  }

  /** @internal */
  toField(tools: FormatterTools): RawOptions {
    const { name, as, label, footer, blank } = this;
    const template = this.querySelector('template');
    const fill = template && placeholders.need().preparePlaceholders(template, tools);
    const block: Block | null =
      fill && ((formatted) => fill(formatted.record, formatted.toString, formatted, name));
    // Vue sets a bare attribute as an empty string.
    const column = COLUMN_OPTIONS.map((option) => [option, (this[option] as unknown) === '' || this[option]]);
    const given = { name, as, label, footer, blank, block, ...Object.fromEntries(column) } as RawOptions;
    const field = { ...readOptions(this.options), ...filterOptions(given, (key) => given[key] !== null) };
    return field.name ? field : { get: (record: unknown) => record, label: '', ...field, name: label ?? '' };
  }

  protected override updated(): void {
    (this.parentElement as Partial<LitElement> | null)?.requestUpdate?.();
  }
}
