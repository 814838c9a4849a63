import { html, nothing, type LitElement } from 'lit';
import { jobOf, nextTask, runSlice, type Job } from '../../base/work.js';
import { isolate } from '../../lit/bidi.js';
import { linkTo, type Host } from './contents.js';
import type { Part } from './part.js';
import { writePath } from './path.js';
import { findParts, sourceOf } from './search.js';

/** How many matches are listed at first. */
const FIRST_MATCHES = 100;

/** The stretch of a value around its match. */
function excerpt(text: string, words: string): unknown {
  const at = text.toLowerCase().indexOf(words.toLowerCase());
  const [start, end] = at < 0 ? [0, 0] : [at, at + words.length];
  const before = (start > 40 ? '…' : '') + text.slice(Math.max(start - 40, 0), start);
  const after = text.slice(end, end + 80) + (text.length > end + 80 ? '…' : '');
  return html`<bdi>${before}<mark>${text.slice(start, end)}</mark>${after}</bdi>`;
}

/** The explorer's search. It takes one slice of time for each update, until it has enough matches to list. */
export class Search {
  words = '';
  readonly #element: LitElement;
  #run: { root: Part; words: string; matches: Part[]; job: Job; wanted: number } | undefined;
  #scheduled = false;

  constructor(element: LitElement) {
    this.#element = element;
  }

  /** The matches so far, or nothing if there is no search. */
  draw(root: Part, host: Host): unknown {
    const words = this.words.trim();
    if (!words) return (this.#run = undefined);
    if (this.#run?.root !== root || this.#run.words !== words) {
      const matches: Part[] = [];
      this.#run = {
        root,
        words,
        matches,
        job: jobOf(findParts(root, words, matches)),
        wanted: FIRST_MATCHES,
      };
    }
    const run = this.#run;
    const { matches, job } = run;
    const next = (): Job | undefined => (job.done || matches.length > run.wanted ? undefined : job);
    runSlice(next);
    const busy = !!next();
    if (busy) void this.#goOn();

    const { t } = root.reader.tools;
    const more = (): void => {
      run.wanted *= 2;
      this.#element.requestUpdate();
    };
    const lines = matches
      .slice(0, run.wanted)
      .map(
        (part) =>
          html`<li>${linkTo(part, writePath(part.path) || t('explorer.top'), host)}${excerpt(sourceOf(part), words)}</li>`,
      );
    const count = job.done ? t('table.rows', { count: matches.length }) : '';
    const status = busy ? t('table.working') : matches.length ? count : t('explorer.none');
    return html`<p class="view-note" part="status" role="status" aria-busy=${busy}>${isolate(status)}</p>${lines.length ? html`<ul part="list">${lines}</ul>` : nothing}${matches.length > run.wanted || (busy && run.wanted > FIRST_MATCHES) ? html`<p><button part="button" @click=${more}>${t('moreUnknown')}</button></p>` : nothing}`;
  }

  async #goOn(): Promise<void> {
    if (this.#scheduled) return;
    this.#scheduled = true;
    await nextTask();
    this.#scheduled = false;
    if (this.#element.isConnected) this.#element.requestUpdate();
  }
}
