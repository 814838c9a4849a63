import { assertOption } from '../base/errors.js';
import type { RawOptions } from '../base/raw-options.js';
import { optionsOf } from '../contract/call-options.js';
import type { AnyFormatter, Block, Formatter, FormatterFunction } from '../contract/formatter.js';
import type { As, AsFor, CommonOptions } from '../contract/options.js';
import { Place } from '../contract/place.js';
import type { Rule } from '../contract/rule.js';
import type { Config } from '../contract/settings.js';
import { formatterOf, fromFunction } from '../dispatch/block.js';
import { configure } from '../dispatch/configure.js';
import { camelCase, type Engine } from '../dispatch/engine.js';
import { ENGINE } from '../dispatch/engine-of.js';
import { fieldsFromBuilder } from '../fields/select/builder.js';
import type { Builder, ListOptions, TableOptions } from '../fields/types.js';
import { live, type ViewResult } from '../lit/live.js';
import { isObject } from '../values/kinds.js';
import { testOf, type Matcher } from './matcher.js';

// Each formatter's file adds its name and options to `Formatters`. Every entry's types get them from here.
export type {} from '../formatters/index.js';

/** A value, a promise of it, or nothing yet. */
type Eventually<T> = T | Promise<T | null | undefined> | null | undefined;

/** The library's functions but `explain` and `viewField`, with a configuration, formatters and rules of their own. */
export interface LeanViewer {
  view<V>(value: V, as?: AsFor<Awaited<V>>, block?: Block<Awaited<V>>): ViewResult;
  view<V>(value: V, block: Block<Awaited<V>>): ViewResult;
  viewText<V>(value: V, as?: AsFor<Awaited<V>>, block?: Block<Awaited<V>>): string;
  viewText<V>(value: V, block: Block<Awaited<V>>): string;
  // One signature each: with overloads, the message for a misspelt field would be about the builder.
  /** `rows` may also be a whole reply that holds them. */
  tableFor<R>(
    rows: Eventually<Iterable<R> | object>,
    options?: (NoInfer<TableOptions<R>> & CommonOptions) | NoInfer<Builder<R>>,
    build?: NoInfer<Builder<R>>,
  ): ViewResult;
  definitionListFor<R>(
    record: Eventually<R>,
    options?: (NoInfer<ListOptions<R>> & CommonOptions) | NoInfer<Builder<R>>,
    build?: NoInfer<Builder<R>>,
  ): ViewResult;
  configure(config: Config): void;
  defineFormatter<V = unknown, O extends object = RawOptions>(
    name: string,
    formatter: Formatter<V, O> | FormatterFunction<V, O>,
  ): void;
  addRule<V = unknown>(as: As | FormatterFunction<V>, matcher: Matcher): () => void;
}

/** Sorts out `(as?, fn?)` and `(fn)`. */
function split<F>(as: unknown, last: unknown): [unknown, F | undefined] {
  return typeof as === 'function' ? [undefined, as as F] : [as, last as F | undefined];
}

/** The functions of an engine, with these settings. `check` sees each value that is given options and no block. */
export function viewerWith(
  engine: Engine,
  config: Config,
  check?: (value: unknown, options: RawOptions, engine: Engine) => void,
): LeanViewer {
  configure(engine, config);

  const view = (value: unknown, first?: unknown, last?: unknown): ViewResult => {
    const [as, block] = split<Block>(first, last);
    // Prepared now, so that a mistake throws where it was made.
    let display = engine.prepare(as, { block });
    let { version } = engine;
    if (isObject(as) && !block) check?.(value, as, engine);
    return live((mode, refresh) => {
      if (version !== engine.version) [display, version] = [engine.prepare(as, { block }), engine.version];
      return display[mode](value, new Place({ refresh }));
    }, engine.changes);
  };

  const withFields =
    (as: string) =>
    (value: unknown, first?: unknown, last?: unknown): ViewResult => {
      const [given, build] = split<Builder>(first, last);
      const options = optionsOf(given);
      const fields = build ? fieldsFromBuilder(build, options.fields) : options.fields;
      return view(value, { ...options, fields, as });
    };

  const viewer: LeanViewer = {
    view,
    viewText: (value: unknown, first?: unknown, last?: unknown) => String(view(value, first, last)),
    tableFor: withFields('table'),
    definitionListFor: withFields('definitionList'),
    configure: (changes) => configure(engine, changes),

    defineFormatter(name, definition) {
      assertOption(typeof name === 'string' && name, 'name', 'a string');
      engine.formatters.set(camelCase(name), formatterOf(definition as AnyFormatter));
      engine.changed();
    },

    addRule(as, matcher) {
      const options =
        typeof as === 'function' ? { as: fromFunction(as as FormatterFunction) } : optionsOf(as);
      assertOption(
        matcher !== undefined,
        'matcher',
        'a function, a class, a RegExp, a value or a list of these',
      );
      engine.prepare(options);
      const test = testOf(matcher);
      const rule: Rule = {
        name: 'custom',
        reason: 'a rule added with addRule',
        options,
        test: (value, { field, record }, { context }) => test(value, { field, record, context }),
      };
      const setRules = (rules: Rule[]): void => {
        engine.rules = rules;
        engine.changed();
      };
      setRules([rule, ...engine.rules]);
      return () => setRules(engine.rules.filter((other) => other !== rule));
    },
  };
  return Object.assign(viewer, { [ENGINE]: engine });
}
