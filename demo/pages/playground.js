import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { code, output, select, toggle } from '../controls.js';
import { DATA_SETS } from '../data-sets.js';
import {
  chooseDataSet,
  chooseShape,
  openFile,
  override,
  playground as model,
  resultCode,
  shownData,
  typeText,
} from '../playground-model.js';

const FORMATTERS =
  `text identifier enum masked boolean number delimited precision currency percentage human size date datetime
  time relative duration link email phone image fileLink sentence list json html`.split(/\s+/);
const SAMPLES = Object.fromEntries(
  Object.entries(DATA_SETS).map(([name, { label, invented }]) => [
    name,
    invented ? `${label} (invented)` : label,
  ]),
);
const SHAPES = { explorer: 'Explorer', table: 'Table', list: 'List', value: 'Value' };

function drop(event) {
  const [file] = event.dataTransfer.files;
  if (!file) return;
  event.preventDefault();
  openFile(file);
}

async function copy({ target }) {
  target.textContent = await navigator.clipboard.writeText(resultCode()).then(
    () => 'Copied',
    () => 'Select the code to copy it',
  );
  setTimeout(() => (target.textContent = 'Copy'), 2000);
}

const input = () =>
  html`<section class="input">
    <div class="bar">
      ${select('Data', 'data', model.chosen, model.chosen ? SAMPLES : { '': 'Your own', ...SAMPLES }, chooseDataSet)}
      <label class="file">Open a file<input type="file" @change=${({ target }) => target.files[0] && openFile(target.files[0])}></label>
    </div>
    <textarea
      aria-label="JSON" aria-describedby="problem" aria-invalid=${!!model.error} spellcheck="false" wrap="off"
      placeholder=${model.tooLong ? 'This data is too long to edit here. Paste to replace it.' : 'Paste JSON or JSON Lines, or drop a file'}
      .value=${model.text} @input=${({ target }) => typeText(target.value)}
    ></textarea>
    <p id="problem" role="alert">${model.error}</p>
  </section>`;

function result() {
  const { shape, options } = model;
  // Another sample starts at its top, while an edit keeps the reader's place.
  if (shape === 'explorer') return keyed(model.chosen, html`<x-explorer .value=${shownData()}></x-explorer>`);
  if (shape === 'table')
    return html`<x-table-for .rows=${shownData()} .options=${options} aria-label="Result" sortable searchable exportable></x-table-for>`;
  if (shape === 'list')
    return html`<x-definition-list-for class="card" .value=${shownData()} .options=${options}></x-definition-list-for>`;
  return html`<x-view class="card" tabindex="0" role="group" aria-label="Result" .value=${shownData()}></x-view>`;
}

function guess({ name, as, reason }) {
  const chosen = new Map(Object.entries(model.options.overrides ?? {})).get(name) ?? '';
  const choices = {
    '': `Guessed: ${as}`,
    ...Object.fromEntries(FORMATTERS.map((formatter) => [formatter, formatter])),
  };
  return html`<li>${select(name || '""', name, chosen, choices, (value) => override(name, value))}<span>${chosen ? 'your choice' : reason}</span></li>`;
}

export const playground = () =>
  html`<h1>Try it on your own JSON</h1>
    <p class="lead">Paste it or drop a file. Nothing leaves this page.</p>
    <div class="playground" @dragover=${(event) => event.preventDefault()} @drop=${drop}>
      ${input()}
      <div>
        <section>${toggle('Show as', model.shape, SHAPES, chooseShape)}${output(result())}</section>
        ${/value|explorer/.test(model.shape) ? nothing : html`<section><h2>Why it looks like this</h2><ul class="card guesses">${model.guesses.map(guess)}</ul></section>`}
        <section><div class="bar"><h2>The code</h2><button id="copy" aria-live="polite" @click=${copy}>Copy</button></div>${code(resultCode())}</section>
      </div>
    </div>`;
