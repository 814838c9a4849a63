import { memo } from '../base/cache.js';
import { attempt } from '../base/errors.js';
import type { RawOptions } from '../base/raw-options.js';
import { optionsOf } from '../contract/call-options.js';
import type { Block } from '../contract/formatter.js';
import type { As } from '../contract/options.js';
import { isBlank } from '../values/kinds.js';
import { testOf, type Matcher, type RuleContext } from '../viewer/matcher.js';
import type { Layer } from './types.js';

type Format = Layer['formats'][number];

/** A function under `formats` gives the `blank` option. Equal results share one, so the field is prepared once. */
const asBlank = memo((result: unknown): RawOptions => ({ blank: result ?? '' }));

/** Prepares one entry of `formats`. */
export function compileFormat(matcher: Matcher, as: As | Block): Format {
  const test = testOf(matcher);
  if (typeof as !== 'function') {
    const options = optionsOf(as);
    return { test, optionsFor: () => options };
  }
  const options = { block: as };
  // A block is not called for a blank, unless the matcher asks for that. One that takes any value does not.
  const asksFor = (value: unknown, where: RuleContext): boolean =>
    value === null
      ? !attempt(() => test(true, where))
      : isBlank(value) && [matcher as unknown].flat().includes(value);
  return {
    test,
    optionsFor(value, where, record) {
      if (!asksFor(value, where)) return options;
      const empty = {
        text: '',
        content: '',
        options: {},
        allOptions: {},
        index: undefined,
        toString: () => '',
      };
      return asBlank(as({ ...empty, value: value as object, record }));
    },
  };
}
