import { css, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import type { Block } from '../contract/formatter.js';
import type { FormatterName } from '../contract/options.js';
import { Place } from '../contract/place.js';
import { childrenOf } from './children.js';
import { DataElement } from './data-element.js';
import type { Drawing } from './drawing.js';
import { needOverviewCode } from './overview-code.js';
import { placeholders } from './placeholders-code.js';

/**
 * Shows any value, as `view()` does. A `<template>` child with `{{placeholders}}` shapes the result.
 *
 * @tag x-view
 */
export class XView extends DataElement {
  static override properties: PropertyDeclarations = {
    value: { converter: (text: string | null) => text ?? undefined },
    as: {},
  };
  static override styles: CSSResultGroup = [
    DataElement.styles,
    css`
      :host {
        display: inline;
      }
    `,
  ];

  /** The value to show. As an attribute it is a string. */
  declare value: unknown;
  /** The formatter's name. */
  declare as: FormatterName | undefined;

  /** @internal */
  protected get own(): unknown {
    return this.value;
  }

  /** @internal */
  protected draw({ data, options, engine, tools, redraw }: Drawing): unknown {
    if (options.overview) needOverviewCode();
    engine.equipment.needCodeInside?.(options);
    const [template] = childrenOf<HTMLTemplateElement>(this, 'template');
    const fill = template && placeholders.need().preparePlaceholders(template, tools);
    const block: Block | undefined =
      fill && ((formatted) => fill(formatted.value, formatted.toString, formatted));
    return engine
      .prepare({ ...options, as: this.as || options.as }, { block })
      .content(data, new Place({ refresh: redraw }));
  }
}
