import { assertOption } from '../base/errors.js';
import { guarded } from '../base/fault.js';
import { filterOptions } from '../base/raw-options.js';
import { resolve } from '../contract/adapter.js';
import { INHERITED_OPTIONS, optionsOf } from '../contract/call-options.js';
import type { FormatterTools } from '../contract/formatter.js';
import { Place } from '../contract/place.js';
import type { Engine } from '../dispatch/engine.js';
import { fieldPlace } from '../fields/open/cell-services.js';
import { createField, unmasks, type PreparedField } from '../fields/field.js';
import { showCell } from '../fields/open/opening.js';
import { isHidden } from '../fields/select/selection.js';
import { live, type ViewResult } from '../lit/live.js';

/** Shows one field of a record as its cell would, though the record is in no collection. */
export function fieldView(engine: Engine, given: unknown, name: string, as: unknown): ViewResult {
  assertOption(typeof name === 'string' || typeof name === 'number', 'name', "a field's name");
  const options = optionsOf(as);
  const prepare = (): [PreparedField, FormatterTools] => {
    const tools = engine.tools(filterOptions(options, (key) => INHERITED_OPTIONS.includes(key)));
    return [createField({ ...options, name: String(name) }, unmasks(options), tools, true), tools];
  };
  // Prepared now, so that a mistake throws where it was made.
  let [prepared, version] = [prepare(), engine.version];
  return live((mode, refresh) => {
    if (version !== engine.version) [prepared, version] = [prepare(), engine.version];
    const [field, tools] = prepared;
    const record = guarded((value) => resolve(value, tools, false), given);
    if (!options.get && isHidden(field.name, [record])) return '';
    const place = fieldPlace(field, record, new Place({ refresh, closed: true }), tools, true);
    return showCell(mode, field.setup(record), field.value(record), place, tools);
  }, engine.changes);
}
