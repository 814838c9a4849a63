import type { PropertyDeclarations } from 'lit';
import { filterOptions, type RawOptions } from '../base/raw-options.js';
import type { FormatterTools } from '../contract/formatter.js';
import { fieldChecks } from '../fields/select/selection.js';
import type { Field } from '../fields/types.js';
import { readList } from './attributes.js';
import { childrenOf } from './children.js';
import { DataElement } from './data-element.js';
import type { XField } from './field.js';
import { reportMisspelt } from './misspelt-field.js';

/** What the table and the definition list share: fields from attributes and from `<x-field>` children. */
export abstract class FieldsElement extends DataElement {
  static override properties: PropertyDeclarations = { fields: {}, except: {}, link: {} };

  /** The fields to show: an array, or names with commas between them. */
  declare fields: readonly Field[] | string | undefined;
  /** The fields to leave out. */
  declare except: readonly string[] | string | undefined;
  /** The fields whose text links to the record. */
  declare link: readonly string[] | string | undefined;
}

const declaredIn = (element: Element): XField[] =>
  childrenOf<XField>(element, 'x-field').filter((child) => child.toField);

/** Everything that an element's options are made from, to tell when they change. */
export function optionInputs(element: FieldsElement): unknown[] {
  const { fields, except, link, options, locale, timeZone, blank, context } = element;
  const declared = declaredIn(element).flatMap(({ inputs }) => inputs);
  return [fields, except, link, options, locale, timeZone, blank, context, ...declared];
}

/** Adds an element's fields to its options. An `<x-field>` takes the place of its name among `fields`, or else follows them. */
export function withFields(element: FieldsElement, options: RawOptions, tools: FormatterTools): RawOptions {
  const listed = readList(element.fields ?? options.fields, 'fields');
  const declared = declaredIn(element).map((child) => child.toField(tools));
  const placed = (listed ?? []).map((entry) => declared.find(({ name }) => name === entry) ?? entry);
  const fields =
    listed || declared.length
      ? [...placed, ...declared.filter((field) => !placed.includes(field))]
      : undefined;
  if (fields) fieldChecks.set(fields, reportMisspelt);
  return {
    ...options,
    ...filterOptions({
      fields,
      except: readList(element.except, 'except'),
      link: readList(element.link, 'link'),
    }),
  };
}
