import type { PropertyDeclarations } from 'lit';
import { filterOptions, type RawOptions } from '../base/raw-options.js';
import type { Engine } from '../dispatch/engine.js';
import { fieldChecks } from '../fields/select/selection.js';
import type { Field } from '../fields/types.js';
import { readList } from './attributes.js';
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

  get #declared(): XField[] {
    return this.childrenOf<XField>('x-field').filter((child) => child.toField);
  }

  /** @internal Everything that the options are made from. */
  protected get inputs(): unknown[] {
    const { fields, except, link, options, locale, timeZone, blank, context } = this;
    return [
      fields,
      except,
      link,
      options,
      locale,
      timeZone,
      blank,
      context,
      ...this.#declared.flatMap(({ inputs }) => inputs),
    ];
  }

  /** @internal An `<x-field>` takes the place of its name among `fields`, or else follows them. */
  protected withFields(options: RawOptions, engine: Engine): RawOptions {
    const listed = readList(this.fields ?? options.fields, 'fields');
    const declared = this.#declared.map((child) => child.toField(engine.tools(options)));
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
        except: readList(this.except, 'except'),
        link: readList(this.link, 'link'),
      }),
    };
  }
}
