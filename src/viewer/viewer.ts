import { assertOption } from '../base/errors.js';
import type { RawOptions } from '../base/raw-options.js';
import { checkKeys } from '../base/spelling.js';
import { optionsOf } from '../contract/call-options.js';
import type { Block, Formatter, FormatterFunction } from '../contract/formatter.js';
import type { As, AsFor, CommonOptions } from '../contract/options.js';
import { Place } from '../contract/place.js';
import type { Rule } from '../contract/rule.js';
import type { Config } from '../contract/settings.js';
import { fromFunction } from '../dispatch/block.js';
import { camelCase, Engine } from '../dispatch/engine.js';
import { ENGINE } from '../dispatch/engine-of.js';
import { fieldsFromBuilder } from '../fields/builder.js';
import type { Builder, ListOptions, TableOptions } from '../fields/types.js';
import { plain } from '../formatters/auto.js';
import { FORMATTERS } from '../formatters/index.js';
import { live, type ViewResult } from '../lit/live.js';
import { explainValue } from './explain.js';
import type { Explanation } from './explain-field.js';
import { testOf, type Matcher } from './matcher.js';

/** A value, a promise of it, or nothing yet. */
type Eventually<T> = T | Promise<T | null | undefined> | null | undefined;

/** The library's functions, with a configuration, formatters and rules of their own. */
export interface Viewer {
  view<V>(value: V, as?: AsFor<Awaited<V>>, block?: Block<Awaited<V>>): ViewResult;
  view<V>(value: V, block: Block<Awaited<V>>): ViewResult;
  viewText<V>(value: V, as?: AsFor<Awaited<V>>, block?: Block<Awaited<V>>): string;
  viewText<V>(value: V, block: Block<Awaited<V>>): string;
  tableFor<R>(
    rows: Eventually<Iterable<R>>,
    options?: NoInfer<TableOptions<R>> & CommonOptions,
    build?: NoInfer<Builder<R>>,
  ): ViewResult;
  tableFor<R>(rows: Eventually<Iterable<R>>, build: NoInfer<Builder<R>>): ViewResult;
  definitionListFor<R>(
    record: Eventually<R>,
    options?: NoInfer<ListOptions<R>> & CommonOptions,
    build?: NoInfer<Builder<R>>,
  ): ViewResult;
  definitionListFor<R>(record: Eventually<R>, build: NoInfer<Builder<R>>): ViewResult;
  explain(value: unknown, options?: CommonOptions): Explanation[];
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

/**
 * The same functions as the module's own, with their own settings, formatters and rules: for one
 * request, or one test. The global presenters apply unless it lists its own.
 *
 * @example createViewer({ locale: 'de' }).viewText(12345.5) // 12.345,5
 */
export function createViewer(config: Config = {}): Viewer {
  const engine = new Engine(FORMATTERS, plain);
  engine.configure(config);

  const view = (value: unknown, first?: unknown, last?: unknown): ViewResult => {
    const [as, block] = split<Block>(first, last);
    // Prepared now, so that a mistake throws where it was made.
    let display = engine.prepare(as, { block });
    let { version } = engine;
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

  const viewer: Viewer = {
    view,
    viewText: (value: unknown, first?: unknown, last?: unknown) => String(view(value, first, last)),
    tableFor: withFields('table'),
    definitionListFor: withFields('definitionList'),
    explain: (value, options) => explainValue(value, engine.tools(optionsOf(options))),
    configure: (changes) => engine.configure(changes),

    defineFormatter(name, definition) {
      const formatter = (
        typeof definition === 'function' ? fromFunction(definition as FormatterFunction) : definition
      ) as Formatter;
      assertOption(typeof name === 'string' && name, 'name', 'a string');
      assertOption(typeof formatter?.prepare === 'function', 'prepare', 'a function');
      checkKeys(formatter, 'A formatter has no member', [
        'defaults',
        'allowedOptions',
        'reservedOptions',
        'handlesBlank',
        'prepare',
      ]);
      engine.formatters.set(camelCase(name), formatter);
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
