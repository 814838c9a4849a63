import { attempt, ViewError } from '../../../../base/errors.js';
import type { FormatterTools } from '../../../../contract/formatter.js';
import { MAX_EMPTY_REPLIES } from '../../../../rows/remote/pages.js';
import { findRows, type FoundRows } from '../../../../shapes/find-rows.js';
import { without } from '../../../../shapes/reading.js';
import { countOf, totalOf } from '../../../../shapes/total.js';
import { isObject } from '../../../../values/kinds.js';
import { readKey } from '../../../../values/record.js';
import type { Loader, Reply } from '../../../loader.js';
import { keysInto } from '../../../path.js';
import { nextOf } from './next-link.js';

/** A copy of a reply without what is at a path. */
function around(holder: unknown, [key, ...rest]: readonly string[]): object | undefined {
  if (key === undefined || !isObject(holder)) return undefined;
  const inner = around(holder[key], rest);
  return inner ? { ...holder, [key]: inner } : without(holder, [key]);
}

/** The pages of one `src`, each reached by a link in the one before. */
export class PageChain {
  readonly first: Reply;
  readonly pages: (readonly unknown[])[] = [];
  count = 0;
  total: number | undefined;
  /** What stood around the rows of the latest page. */
  around: object | undefined;
  /** The page to load next, if one may be. */
  next: string | undefined;
  /** Whether the server has more rows, even if they cannot be reached. */
  hasMore = false;
  /** Why the next link is not followed. */
  refusal: ViewError | undefined;
  readonly #loader: Loader;
  readonly #tools: FormatterTools;
  readonly #origin: string;
  readonly #seen = new Set<string>();
  #path: readonly string[] | undefined;
  readonly #isPathGiven: boolean;

  /** If the first reply holds no rows, there are no pages. */
  constructor(first: Reply, loader: Loader, path: string | undefined, tools: FormatterTools) {
    [this.first, this.#loader, this.#tools] = [first, loader, tools];
    [this.#path, this.#isPathGiven] = [path ? keysInto(first.data, path, tools) : undefined, !!path];
    const src = this.#visit(loader.url!);
    // Credentials were given for the origin of `src`, wherever that has redirected to.
    this.#origin = (loader.option ? src : this.#visit(first.url)).origin;
    if (this.#add(first) || path || !isObject(first.data)) return;
    // A reply that was taken for one record is a page after all, if it has one list and a next link.
    const lists = Object.entries(first.data).filter(
      ([, value]) => Array.isArray(value) && isObject(value[0]),
    );
    this.#path = lists.map(([key]) => key);
    if (lists.length === 1 && nextOf(first, around(first.data, this.#path), src).link) this.#add(first);
  }

  /** Adds the next page. If it fails, nothing has changed. */
  async loadNext(signal: AbortSignal): Promise<void> {
    const url = this.next!;
    const reply = await this.#loader.get(url, signal, true);
    signal.throwIfAborted();
    if (!this.#add(reply, url)) throw new ViewError('load-failed', 'The next page holds no list of rows.');
  }

  #visit(address: string): URL {
    const url = new URL(address, document.baseURI);
    url.hash = '';
    this.#seen.add(url.href);
    return url;
  }

  #rowsIn(data: unknown): Pick<FoundRows, 'rows' | 'around' | 'total'> | undefined {
    const tools = this.#tools;
    const found = findRows(data, tools);
    const path = (this.#path ??= found?.path ?? []);
    if (found?.path.join() === path.join()) return found;
    // A short page may not look like an envelope, so its rows are taken from where the first had them.
    const value = path.reduce((holder, key) => readKey(holder, key), data);
    const isLike = (first: unknown): boolean =>
      isObject(first) && isObject(data) && Object.keys(data).every((key) => key in first);
    // FHIR and HAL leave an empty list out. A reply with other fields is more likely an error.
    const isEmpty = this.pages.length > 0 && value == null && (data === null || isLike(this.first.data));
    const made = this.#isPathGiven ? findRows(value, tools, { envelope: false })?.rows : undefined;
    const rows = made ?? (isEmpty ? [] : value);
    if (!Array.isArray(rows)) return undefined;
    const rest = around(data, path);
    return { rows, around: rest, total: totalOf(Object.entries(rest ?? {}), path.at(-1) ?? '', tools) };
  }

  #add(reply: Reply, asked = reply.url): boolean {
    const page = this.#rowsIn(reply.data);
    if (!page) return false;
    this.#visit(asked);
    const base = this.#visit(reply.url);
    const { link, hasMore } = nextOf(reply, page.around, base);
    this.pages.push(page.rows);
    this.count += page.rows.length;
    this.around = page.around;
    const total = countOf(reply.headers.get('x-total-count')) ?? page.total ?? this.total;
    this.total = total! > this.count ? total : undefined;
    this.hasMore = hasMore || !!this.total;
    const url = link === undefined ? undefined : attempt(() => new URL(link.split('#')[0]!, base));
    const recent = this.pages.slice(-MAX_EMPTY_REPLIES);
    const refusals: [applies: boolean, reason: string][] = [
      [!url, 'is not a URL'],
      [url?.origin !== this.#origin, `leads to another origin, ${url?.origin}`],
      [this.#seen.has(url?.href ?? ''), 'leads back to a page that is already loaded'],
      [
        recent.length === MAX_EMPTY_REPLIES && recent.every((rows) => !rows.length),
        'keeps leading to empty pages',
      ],
    ];
    const reason = link !== undefined && refusals.find(([applies]) => applies)?.[1];
    if (reason) this.refusal = new ViewError('load-failed', `The link to the next page ${reason}.`);
    this.next = reason || this.count >= this.#tools.config.limits.elementRows ? undefined : url?.href;
    return true;
  }
}
