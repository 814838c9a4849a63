import { html, nothing, type LitElement } from 'lit';
import { jobOf, runInSlices, stepsOf, type Job } from '../../base/work.js';
import { isolate } from '../../lit/bidi.js';
import { linkTo, type Host } from './contents.js';
import type { Part } from './part.js';
import { writePath } from '../path.js';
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

interface Run {
  readonly root: Part;
  readonly words: string;
  readonly matches: Part[];
  readonly job: Job;
  /** How many matches to list. */
  wanted: number;
  running?: boolean;
}

const isBusy = ({ job, matches, wanted }: Run): boolean => !job.done && matches.length <= wanted;

/** The explorer's search. It pauses once it has enough matches to list. */
export class Search {
  words = '';
  readonly #element: LitElement;
  #run: Run | undefined;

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
    if (!run.running) this.#goOn(run);
    const busy = isBusy(run);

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
    const list = lines.length ? html`<ul part="list">${lines}</ul>` : nothing;
    const hasMore = matches.length > run.wanted || (busy && run.wanted > FIRST_MATCHES);
    const button = hasMore
      ? html`<p><button part="button" @click=${more}>${t('moreUnknown')}</button></p>`
      : nothing;
    return html`<p class="view-note" part="status" role="status" aria-busy=${busy}>${isolate(status)}</p>${list}${button}`;
  }

  #goOn(run: Run): void {
    const element = this.#element;
    void runInSlices(
      stepsOf(() => (isBusy(run) ? run.job : undefined)),
      () => (run.running = run === this.#run && element.isConnected),
      () => {
        run.running = isBusy(run);
        element.requestUpdate();
      },
    );
    run.running = isBusy(run);
  }
}
