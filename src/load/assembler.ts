import { restoreNumbers, TAG } from './exact-numbers.js';

type Container = unknown[] | Record<string, unknown>;

/** An array or object whose end has not come yet. */
interface Open {
  readonly value: Container;
  size: number;
  /** The key of the member that is open in turn. */
  openKey?: string | number;
}

/** A snapshot needs this many rows. */
const ENOUGH = 200;
/** Holds the place of a member that is still open. */
const CHILD = `${TAG}>`;

/** Unlike assignment, this takes `__proto__` for a key like any other. */
function put(holder: Container, key: string | number, value: unknown): void {
  Object.defineProperty(holder, key, { value, writable: true, enumerable: true, configurable: true });
}

/**
 * Builds large arrays and objects from runs of their members. Each run is made into whole JSON by brackets
 * and a filler member at its cut ends, so `JSON.parse` still checks every character.
 */
export class Assembler {
  /** From the outside in. The first is the list of the text's top-level values. */
  readonly open: Open[] = [{ value: [], size: 0 }];
  /** Whether the runs hold tagged numbers. */
  hasTags = false;
  /** Whether the next run starts with its own bracket. */
  #atStart = false;

  /** Adds a run that ends before a comma. */
  add(run: string): void {
    this.#parse(run, Array.isArray(this.open.at(-1)!.value) ? `,"${TAG}"]` : `,"${TAG}":0}`);
  }

  /** Adds a run that ends before a member's opening `bracket`, and goes into that member. */
  enter(run: string, bracket: string): void {
    const value = bracket === '[' ? [] : {};
    this.#parse(run, `"${CHILD}"${Array.isArray(this.open.at(-1)!.value) ? ']' : '}'}`, value);
    this.open.push({ value, size: 0 });
    this.#atStart = true;
  }

  /** Adds a run that ends with the closing bracket. */
  leave(run: string): Container {
    this.#parse(run, '');
    return this.open.pop()!.value;
  }

  /** A copy of the top-level values so far, once something in them has enough whole members. */
  snapshot(): unknown[] | undefined {
    const { open } = this;
    let inner: Container | undefined;
    for (let depth = open.findIndex(({ size }) => size > ENOUGH); depth >= 0; depth--) {
      const { value, openKey } = open[depth]!;
      const copy = Array.isArray(value) ? [...value] : { ...value };
      if (inner) put(copy, openKey!, inner);
      else if (open[depth + 1]) {
        // Half a row is left out.
        if (Array.isArray(copy)) copy.pop();
        else delete copy[openKey!];
      }
      inner = copy;
    }
    return inner as unknown[] | undefined;
  }

  #parse(run: string, end: string, child?: Container): void {
    const target = this.open.at(-1)!;
    const { value } = target;
    const isArray = Array.isArray(value);
    const start = this.#atStart ? '' : isArray ? `["${TAG}"` : `{"${TAG}":""`;
    const members = JSON.parse(start + run + end) as Record<string, unknown>;
    this.#atStart = false;
    if (this.hasTags) restoreNumbers(members);
    if (isArray) {
      for (const item of members as unknown as unknown[])
        if (item !== TAG) target.size = value.push(item === CHILD ? child : item);
      target.openKey = target.size - 1;
      return;
    }
    for (const key of Object.keys(members)) {
      if (key === TAG) continue;
      if (members[key] === CHILD) target.openKey = key;
      put(value, key, members[key] === CHILD ? child : members[key]);
      target.size++;
    }
  }
}
