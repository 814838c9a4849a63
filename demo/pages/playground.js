import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { code, docsLink, output, select, toggle } from '../controls.js';
import { DATA_SETS } from '../data-sets.js';
import { FRAMEWORKS, resultCode } from '../playground-code.js';
import {
  chooseDataSet,
  chooseFramework,
  chooseOverview,
  chooseShape,
  openFile,
  override,
  playground as model,
  shownData,
  typeText,
} from '../playground-model.js';

/** What each formatter shows, in a reader's words. */
const FORMATTERS = {
  text: 'Text',
  identifier: 'ID or code',
  enum: 'Status or category',
  masked: 'Hidden secret',
  boolean: 'Yes or no',
  number: 'Number',
  delimited: 'Grouped digits',
  precision: 'Rounded number',
  currency: 'Money',
  percentage: 'Percentage',
  human: 'Short number',
  size: 'File size',
  date: 'Date',
  datetime: 'Date and time',
  time: 'Time of day',
  relative: 'Time from now',
  duration: 'Duration',
  link: 'Link',
  email: 'Email address',
  phone: 'Phone number',
  image: 'Image',
  fileLink: 'File',
  sentence: 'List in a line',
  list: 'Bulleted list',
  json: 'JSON',
  html: 'HTML',
};
/** These can be guessed, but are not offered. */
const GUESSED = { ...FORMATTERS, guess: 'Summary', table: 'Table', definitionList: 'Fields' };
/** A field that is left to `auto` is named after the reason for its guess. */
const AUTOMATIC = [
  [/(^|; )mixed/, 'Mixed values'],
  [/\(money\)$/, 'Money'],
  [/(^|; )a list$/, 'List'],
  [/is blank$/, 'Blank'],
  [/^/, 'Automatic'],
];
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
  target.textContent = await navigator.clipboard.writeText(resultCode(model)).then(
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

const overviewSwitch = () =>
  html`<label class="check"><input type="checkbox" name="overview" .checked=${model.overview} ?disabled=${model.shape === 'value'} @change=${({ target }) => chooseOverview(target.checked)}>Overview</label>`;

function result() {
  const { shape, options, overview } = model;
  // Another sample starts at its top, while an edit keeps the reader's place.
  if (shape === 'explorer')
    return keyed(model.chosen, html`<x-explorer .value=${shownData()} ?overview=${overview}></x-explorer>`);
  if (shape === 'table')
    return html`<x-table-for .rows=${shownData()} .options=${options} aria-label="Result" ?overview=${overview} sortable searchable exportable></x-table-for>`;
  if (shape === 'list')
    return html`<x-definition-list-for class="card" .value=${shownData()} .options=${options} ?overview=${overview}></x-definition-list-for>`;
  return html`<x-view class="card" tabindex="0" role="group" aria-label="Result" .value=${shownData()}></x-view>`;
}

function guess({ name, as, reason }) {
  const chosen = new Map(Object.entries(model.options.overrides ?? {})).get(name) ?? '';
  const choices = {
    '': `${GUESSED[as] ?? AUTOMATIC.find(([pattern]) => pattern.test(reason))[1]} (guessed)`,
    ...FORMATTERS,
  };
  return html`<li>${select(name || '""', name, chosen, choices, (value) => override(name, value))}<span>${chosen ? 'your choice' : reason}</span></li>`;
}

export const playground = () =>
  html`<h1>Try it on your own JSON</h1>
    <p class="lead">Paste it or drop a file. Nothing leaves this page. To use it in your own page, see ${docsLink('getting-started', 'Getting started')}.</p>
    <div class="playground" @dragover=${(event) => event.preventDefault()} @drop=${drop}>
      ${input()}
      <div>
        <section><div class="bar wraps">${toggle('Show as', model.shape, SHAPES, chooseShape)}${overviewSwitch()}</div>${output(result())}</section>
        ${/value|explorer/.test(model.shape) ? nothing : html`<section><div class="bar"><h2>Why it looks like this</h2>${docsLink('guessing', 'How guessing works')}</div><ul class="card guesses">${model.guesses.map(guess)}</ul></section>`}
        <section><div class="bar"><h2>The code</h2><button id="copy" aria-live="polite" @click=${copy}>Copy</button></div>${toggle('Framework', model.framework, FRAMEWORKS, chooseFramework)}${code(resultCode(model))}</section>
      </div>
    </div>`;
