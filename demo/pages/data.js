import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { code, output, toggle } from '../controls.js';
import { DATA_SETS, rowsOf } from '../data-sets.js';
import { state, update } from '../state.js';

const LABELS = Object.fromEntries(Object.entries(DATA_SETS).map(([name, { label }]) => [name, label]));

export function data() {
  const { dataSet } = state;
  const { url, label } = DATA_SETS[dataSet];
  const nested = dataSet === 'earthquakes';
  const first = nested ? 'features.0.properties' : '0';
  const table = nested
    ? html`<x-table-for .rows=${rowsOf(url)} aria-label=${label} sortable searchable exportable></x-table-for>`
    : html`<x-table-for src=${url} aria-label=${label} sortable searchable exportable></x-table-for>`;
  const source = nested ? '.rows=${features.map((f) => f.properties)}' : `src="${dataSet}.json"`;
  return html`<h1>Public JSON, as it comes</h1>
    <p class="lead">No columns are declared. Press a heading to sort, and hold Shift to sort by several.</p>
    ${toggle('Data set', dataSet, LABELS, (name) => update({ dataSet: name }))}
    <section>${code(`<x-table-for ${source} sortable searchable exportable></x-table-for>`)}${output(keyed(dataSet, table))}</section>
    <section>
      <h2>One record</h2>
      ${code(`<x-definition-list-for src="${dataSet}.json" path="${first}" skip-blank></x-definition-list-for>`)}
      <div class="card">${output(html`<x-definition-list-for src=${url} path=${first} skip-blank></x-definition-list-for>`)}</div>
    </section>`;
}
