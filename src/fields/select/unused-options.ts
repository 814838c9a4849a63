import { attempt, ViewError } from '../../base/errors.js';
import { Fault } from '../../base/fault.js';
import { isPromise } from '../../base/promises.js';
import type { RawOptions } from '../../base/raw-options.js';
import { resolve } from '../../contract/adapter.js';
import { COMMON_OPTIONS } from '../../contract/call-options.js';
import type { FormatterTools } from '../../contract/formatter.js';
import type { Place } from '../../contract/place.js';
import { labelOf } from '../../guess/label.js';
import { ruleFor } from '../../guess/rules.js';
import { take } from '../../values/items.js';
import { isBlank, isObject } from '../../values/kinds.js';
import { isFormatterOption } from '../field.js';

/** Intl takes these from any number, but reads them only when `style` says so. */
const NEEDS_STYLE = /^(?:currency|unit)/;

function takes(as: unknown, option: string, tools: FormatterTools): boolean {
  // A formatter with no name passes its options on, and so may use any.
  return typeof as !== 'string' || isFormatterOption(option, as, tools);
}

/** Whether the formatter that is guessed for a value has a use for an option. When in doubt, it has. */
function uses(
  given: unknown,
  option: string,
  options: RawOptions,
  place: Place,
  tools: FormatterTools,
): boolean {
  const value = resolve(given, tools, false);
  if (isPromise(value) || value instanceof Fault) return true;
  const rule = ruleFor(value, place, tools, tools.rules);
  const { as, style = options.style } = rule.options;
  const inner =
    rule.name === 'list'
      ? take(value as unknown[], 100).items
      : as === 'guess' && [labelOf(value as object, tools.config)];
  if (!inner) return takes(as, option, tools) && !(as === 'number' && !style && NEEDS_STYLE.test(option));
  return (
    (as !== 'guess' && takes(tools.config.defaultListFormatter, option, tools)) ||
    inner.some((part) => part === undefined || isObject(part) || uses(part, option, options, place, tools))
  );
}

/** Tells `onError` of each option that was left to guessing, and that is of no use for any of the values. */
export function reportUnusedOptions(
  options: RawOptions,
  sample: () => [values: readonly unknown[], place: Place],
  tools: FormatterTools,
): void {
  if ((options.as ?? tools.config.defaultFormatter) !== 'auto' || options.to || options.path) return;
  const given = Object.keys(options).filter(
    (option) => !COMMON_OPTIONS.includes(option) && !(option === 'minorUnits' && !options[option]),
  );
  if (!given.length) return;
  const [all, place] = sample();
  const values = all.filter((value) => attempt(() => isBlank(value)) === false);
  for (const option of values.length ? given : []) {
    if (values.every((value) => attempt(() => uses(value, option, options, place, tools)) === false)) {
      const message = `No formatter that was guessed uses the option "${option}". Name one with "as".`;
      tools.report(new ViewError('unknown-option', message), place);
    }
  }
}
