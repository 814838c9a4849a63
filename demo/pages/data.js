import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { code, docsLink, output, toggle } from '../controls.js';
import { DATA_SETS } from '../data-sets.js';
import { state, update } from '../state.js';

const LABELS = Object.fromEntries(Object.entries(DATA_SETS).map(([name, { label }]) => [name, label]));
const VIEWS = { overview: 'Overview', plain: 'Plain table' };

export function data() {
  const { dataSet, overview } = state;
  const { url, label, about } = DATA_SETS[dataSet];
  const markup = (tag, flags = '') =>
    code(
      html`&lt;${tag} src="${dataSet}.json"${overview ? html` <mark>overview</mark>` : nothing}${flags}><span class="whole">&lt;/${tag}></span>`,
    );
  const table = html`<x-table-for src=${url} aria-label=${label} ?overview=${overview} sortable searchable exportable></x-table-for>`;
  return html`<h1>Any reply, at a glance</h1>
    <p class="lead">No columns are declared. The ${docsLink('overview', 'overview')} picks the fields that matter and fits them to the page. Press a row for its whole record.</p>
    <div class="bar wraps">
      ${toggle('Data set', dataSet, LABELS, (name) => update({ dataSet: name }))}
      <p id="about">${about}</p>
    </div>
    <section>
      <div class="switch">
        ${toggle('Show as', overview ? 'overview' : 'plain', VIEWS, (view) => update({ overview: view === 'overview' }))}
        ${markup('x-table-for', ' sortable searchable exportable')}
      </div>
      ${output(keyed(dataSet, table))}
    </section>
    <section>
      <h2>Explore all of it</h2>
      ${markup('x-explorer')}
      ${output(keyed(dataSet, html`<x-explorer src=${url} ?overview=${overview}></x-explorer>`))}
    </section>`;
}
