import { memo } from '../base/cache.js';
import { guarded } from '../base/fault.js';
import { isPromise } from '../base/promises.js';
import type { RawOptions } from '../base/raw-options.js';
import type { Adapter } from '../contract/adapter.js';
import { modelOf, type Description } from '../values/description.js';
import { isObject, isPlain } from '../values/kinds.js';
import { keysOf, readKey } from '../values/record.js';
import { sourceOf } from './collection.js';
import { defaultsBelow, withDefaults } from './context.js';
import { mistake } from './definition.js';
import type { PresentationState } from './presentation-of.js';
import { PresenterHelpers } from './presenter-helpers.js';
import type { Request } from './request.js';
import { resultsFor } from './results.js';
import type { Stack, StackedField } from './stack.js';
import { createStandIn } from './stand-in.js';
import type { AnyPresenter, Compute, Context, Helpers } from './types.js';

const NO_OPTIONS = {};
/** The core prepares a field again whenever its options are another object, so merged ones are shared. */
const merged = memo((format: RawOptions) =>
  memo((options: RawOptions): RawOptions => ({ ...format, ...options })),
);

/** One object, seen through its presenters in one context. */
export class Presentation implements PresentationState {
  readonly model: object;
  readonly adapter: Adapter;
  readonly stack: Stack;
  readonly request: Request;
  readonly context: Context;
  readonly standIn: RawOptions;
  readonly render: Description['render'];
  #associations: Map<string, [source: unknown, presented: unknown]> | undefined;
  #keying = false;

  constructor(model: object, adapter: Adapter, stack: Stack, context: Context, request: Request) {
    this.model = model;
    this.adapter = adapter;
    this.stack = stack;
    this.request = request;
    this.context = withDefaults(stack.context, context);
    for (const [key, name] of stack.requires) {
      if (this.context[key] === undefined)
        throw mistake(name, `needs "${key}" in its context`, 'missing-input');
    }
    this.render = stack.chains.render.length
      ? (view) => this.#run(stack.chains.render, undefined, view)
      : undefined;
    this.standIn = createStandIn(this);
  }

  get closed(): boolean {
    return this.stack.closed;
  }

  get unrestricted(): boolean {
    return this.stack.unrestricted && !this.order.some((name) => name in this.model);
  }

  get order(): readonly string[] {
    return this.stack.order;
  }

  keys(): readonly string[] {
    if (this.stack.fixed) return this.order;
    // A field whose condition throws keeps its cell, which shows the fault and not the value.
    const hides = (name: string): unknown => this.hides(name);
    const names = this.closed ? this.order : [...new Set([...keysOf(this.model), ...this.order])];
    return names.filter((name) => guarded(hides, name) !== true);
  }

  hides(name: string): boolean {
    const field = this.stack.fields.get(name);
    return field
      ? field.callable || !this.#passes(field)
      : this.closed || this.stack.renamed.has(name) || !this.stack.reaches(name);
  }

  read(name: string): unknown {
    const field = this.stack.fields.get(name);
    if (!field) return this.hides(name) ? undefined : this.#associate(name, this.member(name));
    if (!this.#passes(field)) return undefined;
    const source = field.from ?? name;
    return this.#associate(
      name,
      field.getters.length ? this.#run(field.getters, source) : this.#source(source, field),
      field,
    );
  }

  /** What the model has for a declared field: a member, a dotted path, or the result of a method. */
  #source(name: string, field?: StackedField): unknown {
    const value = this.member(name);
    if (typeof value === 'function' && field && !field.callable) return value();
    return value === undefined && name.includes('.')
      ? name.split('.').reduce<unknown>(readKey, this.model)
      : value;
  }

  /** A member of the model. Methods are bound to it, since private fields refuse any other `this`. */
  member(name: string | symbol): unknown {
    const { model } = this;
    const value =
      typeof name === 'string' && !(name in Object.prototype)
        ? readKey(model, name)
        : (model as Record<string | symbol, unknown>)[name];
    return typeof value === 'function' && name !== 'constructor' ? value.bind(model) : value;
  }

  write(name: string, value: unknown): void {
    const field = this.stack.fields.get(name);
    if (!field?.set || !this.#passes(field)) this.refuse(name);
    if (field.set === true) this.#assign(field.from ?? name, sourceOf(modelOf(value)));
    else
      field.set(
        this.model,
        value as never,
        this.context,
        new PresenterHelpers(this, () => this.member(field.from ?? name)),
      );
    this.#results()?.clear();
  }

  /** Writes where `#source` reads: a member, or the end of a dotted path. */
  #assign(name: string, value: unknown): void {
    const steps = name in this.model ? [name] : name.split('.');
    const key = steps.pop()!;
    const holder = steps.reduce<unknown>(readKey, this.model);
    if (holder instanceof Map) holder.set(key, value);
    else if (!isObject(holder) || !Reflect.set(holder, key, value))
      throw mistake(this.stack.name, `cannot write "${name}" to its model`, 'refused');
  }

  /** Throws for a change to a member that cannot be written. */
  refuse(name: string): never {
    throw mistake(this.stack.name, `declares no "set" for "${name}"`, 'refused');
  }

  field(name: string): RawOptions | undefined {
    const { fields, formats } = this.stack;
    const options = fields.get(name)?.options;
    if (!formats.length || options?.as) return options;
    const value = modelOf(this.read(name)) ?? null;
    const where = { field: name, record: this.model, context: this.context };
    const format = formats.find(({ test }) => test(value, where));
    return format ? merged(format.optionsFor(value, where, this.standIn))(options ?? NO_OPTIONS) : options;
  }

  declares(name: string): boolean {
    return this.stack.fields.has(name);
  }

  label(): unknown {
    return this.#run(this.stack.chains.label);
  }

  url(): string | undefined {
    return this.#run(this.stack.chains.url) as string | undefined;
  }

  /** Presents another object in the same context and variant. */
  related(value: unknown, presenter?: AnyPresenter): unknown {
    const { request, stack } = this;
    const defaults = defaultsBelow(stack.context, request);
    return request.present(value, {
      ...request,
      defaults,
      with: presenter && [presenter],
      inherited: true,
      associations: undefined,
      inCollection: false,
    });
  }

  #passes({ conditions }: StackedField): boolean {
    for (const [condition, wanted] of conditions) {
      const answer =
        typeof condition === 'function'
          ? condition(this.model, this.context)
          : typeof condition === 'string'
            ? readKey(this.context, condition)
            : condition;
      // A function or a promise is truthy, and would show the field to everyone.
      if (typeof answer === 'function' || isPromise(answer))
        throw mistake(
          this.stack.name,
          'has a condition that gives a function or a promise, and not an answer',
        );
      if (!!answer !== wanted) return false;
    }
    return true;
  }

  /** Runs the last of a chain of functions. Each earlier one, and then the model's `source`, is read only on demand. */
  #run(chain: readonly Compute<object>[], source?: string, view?: Helpers['view']): unknown {
    const step = (at: number): unknown => {
      const compute = chain[at];
      if (!compute) return source === undefined ? undefined : this.#source(source);
      return compute(this.model, this.context, new PresenterHelpers(this, () => step(at - 1), view));
    };
    const results = chain.length ? this.#results() : undefined;
    if (!results) return step(chain.length - 1);
    if (!results.has(chain)) results.set(chain, step(chain.length - 1));
    return results.get(chain);
  }

  #results(): Map<unknown, unknown> | undefined {
    const { cacheKey } = this.stack.chains;
    // Do not cache with a class instance as the context, since its getters can change unnoticed.
    if (!cacheKey.length || this.#keying || !isPlain(this.context)) return undefined;
    this.#keying = true;
    try {
      const key = this.#run(cacheKey);
      return key == null
        ? undefined
        : resultsFor(this.model, key, this.stack, this.context, this.request.tools);
    } finally {
      this.#keying = false;
    }
  }

  /** Presents an object held by a field, and remembers it for as long as the field holds that object. */
  #associate(name: string, value: unknown, field?: StackedField): unknown {
    if (!isObject(value)) return value;
    // A short list of plain values has nothing to present, and a copy is far cheaper than a proxy.
    if (Array.isArray(value) && value.length < 50 && !value.some(isObject)) return Object.freeze([...value]);
    const known = (this.#associations ??= new Map()).get(name);
    if (known?.[0] === value) return known[1];
    const declared = (readKey(this.request.associations, name) as AnyPresenter | undefined) ?? field?.with;
    const presenter = typeof declared === 'function' ? declared() : declared;
    const presented = this.related(value, presenter === true ? undefined : presenter);
    this.#associations.set(name, [value, presented]);
    return presented;
  }
}
