import { noChange, render, type ChildPart, type RootPart, type TemplateResult } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { shapeOf } from '../safety/templates.js';
import { fillSimple, isSimple, patch, stamp } from './stamp.js';

interface Row {
  readonly element: Element;
  template?: TemplateResult;
  /** The cells that hold more than text and links. Lit draws those. */
  parts?: Map<Element, RootPart>;
}

function connect({ parts }: Row, connected: boolean): void {
  parts?.forEach((part) => part.setConnected(connected));
}

class TableRows extends AsyncDirective {
  readonly #rows = new Map<number, Row>();

  render(templates: readonly TemplateResult[], _from?: number): unknown {
    return templates;
  }

  override update(part: ChildPart, [templates, from = 0]: [readonly TemplateResult[], number?]): unknown {
    const start = part.startNode as Comment;
    // Rows that came from a server stay with Lit, which hydrates them.
    if (start.data.startsWith('lit-part')) return templates;
    const rows = this.#rows;
    for (const [position, row] of rows) {
      if (row.template && row.template.strings === templates[position - from]?.strings) continue;
      connect(row, false);
      row.element.remove();
      rows.delete(position);
    }
    let previous: ChildNode = start;
    templates.forEach((template, at) => {
      const known = rows.get(from + at);
      const row = known ?? { element: stamp(shapeOf(template)!) };
      rows.set(from + at, row);
      if (template !== row.template) this.#draw(row, template, part);
      if (!known) start.parentNode!.insertBefore(row.element, previous.nextSibling);
      previous = row.element;
    });
    return noChange;
  }

  #draw(row: Row, template: TemplateResult, { options }: ChildPart): void {
    const old = row.template;
    // If a cell throws, the row is only half drawn, and the next update replaces it.
    row.template = undefined;
    patch(row.element, template, old, (cell, content, before) => {
      if (!row.parts?.has(cell)) {
        if (isSimple(content)) return fillSimple(cell, content, before);
        cell.replaceChildren();
      }
      const part = render(content, cell as HTMLElement, {
        ...options,
        renderBefore: null,
        isConnected: this.isConnected,
      });
      (row.parts ??= new Map()).set(cell, part);
    });
    row.template = template;
  }

  override disconnected(): void {
    for (const row of this.#rows.values()) connect(row, false);
  }

  override reconnected(): void {
    for (const row of this.#rows.values()) connect(row, true);
  }
}

/**
 * Draws rows made by `rowTemplate`, the first of them at position `from`. A position keeps its
 * element, so a focused link stays on its row as others scroll by. Its part must hold nothing else.
 */
export const tableRows = directive(TableRows);
