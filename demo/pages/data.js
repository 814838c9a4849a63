import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { code, output, toggle } from '../controls.js';
import { DATA_SETS } from '../data-sets.js';
import { state, update } from '../state.js';

const LABELS = Object.fromEntries(Object.entries(DATA_SETS).map(([name, { label }]) => [name, label]));

export function data() {
  const { dataSet } = state;
  const { url, label, about } = DATA_SETS[dataSet];
  const table = html`<x-table-for src=${url} aria-label=${label} sortable searchable exportable></x-table-for>`;
  return html`<h1>Whole replies, as they come</h1>
    <p class="lead">No path is given and no columns are declared. Press a heading to sort, and an arrow to open a value.</p>
    ${toggle('Data set', dataSet, LABELS, (name) => update({ dataSet: name }))}
    <section>
      <p id="about">${about}</p>
      ${code(`<x-table-for src="${dataSet}.json" sortable searchable exportable></x-table-for>`)}
      ${output(keyed(dataSet, table))}
    </section>
    <section>
      <h2>Explore all of it</h2>
      ${code(`<x-explorer src="${dataSet}.json"></x-explorer>`)}
      ${output(keyed(dataSet, html`<x-explorer src=${url}></x-explorer>`))}
    </section>`;
}
