import { attempt, ViewError } from '../../../../base/errors.js';
import type { FormatterTools } from '../../../../contract/formatter.js';
import { MAX_EMPTY_REPLIES } from '../../../../rows/remote/fetch-page.js';
import { findRows, isSideList, type FoundRows } from '../../../../shapes/find-rows.js';
import { withoutPath } from '../../../../shapes/reading.js';
import { isObject } from '../../../../values/kinds.js';
import { readKey } from '../../../../values/record.js';
import type { Loader, Reply } from '../../../loader.js';
import { keysInto } from '../../../path.js';
import { nextLinkOf } from './next-link.js';
import { extentOf, signsBeside, withHead, type Extent, type PageSigns } from '../../../../shapes/extent.js';
import { answeredFailure, hidesErrors, serverWords } from '../../../../load/server-words.js';
import { saysItFailed } from '../../../../shapes/failure.js';
import { Overlap } from './overlap.js';
import type { TableOptions } from '../../../../fields/types.js';
import type { TableHost } from '../feature.js';

interface Page extends Pick<FoundRows, 'rows' | 'around' | 'signs'> {
  /** The reply has no list, which is how some services send an empty one. */
  readonly isLeftOut?: boolean;
}

/** The pages of one `src`, each reached by a link in the one before. */
export class PageChain {
  readonly first: Reply;
  readonly pages: (readonly unknown[])[] = [];
  count = 0;
  /** What the latest page says of the list, with the last total that any gave. */
  signs: PageSigns = {};
  /** What stood around the rows of the latest page. */
  around: object | undefined;
  /** The page to load next, if one may be. */
  next: string | undefined;
  /** What the server said was wrong with a page that had rows all the same, and the same without its `errors`. */
  #complaint: string | undefined;
  #complaintWithoutErrors: string | undefined;
  /** Why the next link is not followed. */
  refusal: ViewError | undefined;
  readonly #loader: Loader;
  readonly #tools: FormatterTools;
  readonly #origin: string;
  readonly #overlap: Overlap;
  readonly #seen = new Set<string>();
  #path: readonly string[] | undefined;
  readonly #isPathGiven: boolean;
  /** The path leads to another list than the rows that the server counts. */
  readonly #isSideList: boolean;

  /** If the first reply holds no rows, there are no pages. */
  constructor(
    first: Reply,
    loader: Loader,
    { path, rowKey }: Pick<TableHost, 'path' | 'rowKey'>,
    tools: FormatterTools,
  ) {
    [this.first, this.#loader, this.#tools] = [first, loader, tools];
    [this.#path, this.#isPathGiven] = [path ? keysInto(first.data, path, tools) : undefined, !!path];
    this.#isSideList = !!this.#path && isSideList(findRows(first.data, tools), this.#path);
    this.#overlap = new Overlap(rowKey ?? (tools.allOptions as TableOptions).rowKey, tools.config);
    const src = this.#visit(loader.url!);
    // Credentials were given for the origin of `src`, wherever that has redirected to.
    this.#origin = (loader.option ? src : this.#visit(first.url)).origin;
    if (this.#add(first) || path || !isObject(first.data)) return;
    // A reply that was taken for one record is a page after all, if it has one list and a next link.
    const lists = Object.entries(first.data).filter(
      ([, value]) => Array.isArray(value) && isObject(value[0]),
    );
    this.#path = lists.map(([key]) => key);
    if (lists.length === 1 && nextLinkOf(first, withoutPath(first.data, this.#path), src)) this.#add(first);
  }

  /** Why the rows that were loaded may be wrong, if there is a reason. `except` is the table's option. */
  warningFor(except: unknown): string | undefined {
    if (this.#overlap.hasShifted) return this.#tools.t('table.shifted');
    return hidesErrors(except) ? this.#complaintWithoutErrors : this.#complaint;
  }

  /** The keys that lead to the rows of a page. */
  get path(): readonly string[] {
    return this.#path ?? [];
  }

  get extent(): Extent {
    return extentOf(this.count, this.signs, this.pages.length);
  }

  /** Adds the next page. If it fails, nothing has changed. */
  async loadNext(signal: AbortSignal): Promise<void> {
    const url = this.next!;
    const reply = await this.#loader.get(url, signal, true);
    signal.throwIfAborted();
    const page = this.#rowsIn(reply.data);
    const wordsOf = (data: unknown): string => serverWords(data, this.#loader.mask);
    if (page && this.#isError(page)) throw answeredFailure(wordsOf(page.rows));
    const hasRows = !!page?.rows.length;
    // The rows themselves may be a list of errors.
    const said = hasRows ? page!.around : reply.data;
    const hasFailed = saysItFailed(said, this.first.data, hasRows);
    const failure = (): ViewError => answeredFailure(wordsOf(said));
    if (!page && !hasFailed && !wordsOf(said))
      throw new ViewError('load-failed', 'The next page holds no list of rows.');
    // A list that is left out is the end, unless the server has something new to say.
    const hasNews = (): boolean => ![wordsOf(this.first.data), ''].includes(wordsOf(said));
    if (!page || (page.isLeftOut && hasNews()) || (hasFailed && !hasRows)) throw failure();
    this.#add(reply, url, page);
    // Rows that come with errors are kept, but they may not be all of that page's.
    if (!hasFailed) return;
    this.#complaint = failure().message;
    const rest = { ...page.around, errors: undefined };
    if (saysItFailed(rest, this.first.data, true))
      this.#complaintWithoutErrors = answeredFailure(wordsOf(rest)).message;
  }

  /** Whether a page is a list of one error, which has no field of the rows before it. */
  #isError({ rows }: Page): boolean {
    const [only, known] = [rows.length === 1 && rows[0], this.pages[0]![0]];
    return saysItFailed(only) && isObject(known) && !Object.keys(only as object).some((key) => key in known);
  }

  #visit(address: string): URL {
    const url = new URL(address, document.baseURI);
    url.hash = '';
    this.#seen.add(url.href);
    return url;
  }

  #rowsIn(data: unknown): Page | undefined {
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
    const rest = withoutPath(data, path);
    return { rows, isLeftOut: isEmpty, around: rest, signs: signsBeside(rest, path, tools) };
  }

  #add(reply: Reply, asked = reply.url, page = this.#rowsIn(reply.data)): boolean {
    if (!page) return false;
    this.#visit(asked);
    const base = this.#visit(reply.url);
    const signs = withHead(page.signs, reply, this.#tools);
    // Some servers give a link on the last page too, to poll for what comes later.
    const link = signs.flag === false ? undefined : nextLinkOf(reply, page.around, base);
    // A `count` may be only the page's own.
    const total = signs.total! > page.rows.length && !this.#isSideList ? signs.total : undefined;
    const rows = this.#overlap.newRowsIn(page.rows, total);
    this.pages.push(rows);
    this.count += rows.length;
    this.around = page.around;
    // Pages that lead on by links end where there is none, whatever cursor the last one has.
    const hasMark = link !== undefined || (this.pages.length === 1 && !!signs.hasMark);
    this.signs = { ...signs, total: total ?? this.signs.total, hasMark };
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
