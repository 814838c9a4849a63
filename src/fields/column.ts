import { lazy } from '../base/cache.js';
import { attempt } from '../base/errors.js';
import type { Mode } from '../base/mode.js';
import type { RawOptions } from '../base/raw-options.js';
import type { FormatterTools } from '../contract/formatter.js';
import type { LayoutColumn } from '../contract/layouts.js';
import type { Place } from '../contract/place.js';
import { isCustomised } from '../dispatch/customised.js';
import { engineOf } from '../dispatch/engine-of.js';
import { isDisclosure } from '../lit/disclosure.js';
import { withAttributes } from '../safety/attributes.js';
import { sampleOf } from '../values/items.js';
import { isObject } from '../values/kinds.js';
import { declares } from '../values/record.js';
import type { SortKey } from '../values/sort-key.js';
import { cellServices } from './open/cell-services.js';
import type { FieldDisplay, PreparedField } from './field.js';
import { opensAt, showCell } from './open/opening.js';
import { createColumnType, type ColumnType } from './type/column-type.js';
import type { Sample } from './type/sample.js';

/** A field of a table, with what its sample says about it. */
export interface Column extends LayoutColumn {
  readonly field: PreparedField;
  readonly setup: FieldDisplay;
  readonly type: ColumnType;
  /** The attributes of its cells. */
  readonly attrs: RawOptions;
  /** Its cells are cut to one line, and open to nothing. */
  readonly isOneLine?: boolean;
  /** Where a cell stands, within the table at `table`. */
  placeOf(row: unknown, index: number | undefined, table: Place): Place;
  show(mode: Mode, row: unknown, index: number, table: Place): unknown;
  sortKey(row: unknown, index: number, table: Place): SortKey;
}

/** A field's own attributes, with its name and our classes or parts added. */
export function withMarks(own: RawOptions, name: string, marks: RawOptions): RawOptions {
  return withAttributes('td', { ...own, 'data-field': name }, marks, console.error);
}

export function createColumn(field: PreparedField, sample: Sample, tools: FormatterTools): Column {
  const { name } = field;
  const typical = attempt(() => sampleOf(sample.rows).find((row) => declares(row, name))) ?? sample.rows[0];
  const setup = field.setup(typical);
  // A wide table draws few of its columns, and guesses only those.
  const type = lazy(() => createColumnType(field, setup, sample, tools));
  const attrs = lazy(() =>
    withMarks(setup.attrs, name, { class: type().align === 'end' ? 'view-end' : undefined }),
  );
  const customised = isCustomised(engineOf(tools));
  const services = cellServices(tools);
  // Rows often share one large object, whose closed cell is the same in all of them.
  const drawn = new WeakMap<object, { setup: FieldDisplay; content: unknown }>();
  const cellPlace = (record: unknown, index: number | undefined, table: Place, shown: FieldDisplay): Place =>
    table.cell(record, {
      field: name,
      record,
      index,
      traits: type().traits,
      services,
      closed: !opensAt(shown, table),
    });
  const placeOf: Column['placeOf'] = (row, index, table) => cellPlace(row, index, table, field.setup(row));
  return {
    name,
    label: field.label(typical),
    field,
    setup,
    get align() {
      return type().align;
    },
    get type() {
      return type();
    },
    get attrs() {
      return attrs();
    },
    placeOf,
    show(mode, row, index, table) {
      const [value, setup] = [field.value(row), field.setup(row)];
      const shareable = mode === 'content' && isObject(value) && !setup.custom && !customised && !table.depth;
      const known = shareable ? drawn.get(value) : undefined;
      if (known?.setup === setup) return known.content;
      const content = showCell(mode, setup, value, cellPlace(row, index, table, setup), tools);
      if (shareable && isDisclosure(content)) drawn.set(value, { setup, content });
      return content;
    },
    sortKey: (row, index, table) =>
      field.setup(row).display.sortKey(field.value(row), placeOf(row, index, table)),
  };
}
