import type { PropertyDeclarations } from 'lit';
import { Place } from '../contract/place.js';
import type { Drawing } from './drawing.js';
import { FieldsElement, withFields } from './fields-element.js';
import { needOverviewCode } from './overview-code.js';

/**
 * Shows one record's fields in a `<dl>`, as `definitionListFor()` does.
 *
 * @tag x-definition-list-for
 */
export class XDefinitionListFor extends FieldsElement {
  static override properties: PropertyDeclarations = {
    value: { attribute: false },
    // Vue sets a name with a dash as an attribute, and writes `false` there as a word.
    skipBlank: {
      attribute: 'skip-blank',
      converter: (value: string | null) => (value ?? 'false') !== 'false',
    },
    overview: { type: Boolean },
  };

  /** The record to show. */
  declare value: unknown;
  /** Leaves out the pairs whose value is blank. */
  declare skipBlank: boolean;
  /** Shows the record as a page: its title, the fields that matter, and a section for each nested object. */
  declare overview: boolean;

  constructor() {
    super();
    this.skipBlank = this.overview = false;
  }

  /** @internal */
  protected get own(): unknown {
    return this.value;
  }

  /** @internal */
  protected draw({ data, options, engine, tools, redraw }: Drawing): unknown {
    const overview = this.overview || options.overview;
    if (overview) needOverviewCode();
    const all = {
      ...withFields(this, options, tools),
      skipBlank: this.skipBlank || options.skipBlank,
      overview,
      as: 'definitionList',
    };
    return engine.prepare(all).content(data, new Place({ refresh: redraw }));
  }
}
