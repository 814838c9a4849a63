import { autoType, csvParse } from 'd3-dsv';
import { html } from 'lit';
import { code, docsLink, output } from '../controls.js';
import { BIRD_STRIKES, FLIGHTS, load } from '../data-sets.js';

let answered = {};
let strikes;

const loadStrikes = () =>
  (strikes ??= fetch(BIRD_STRIKES).then(async (response) => csvParse(await response.text(), autoType)));

const STRIKES_CODE =
  '<x-table-for .rows=${csvParse(text, autoType)} filterable summaries adjustable sortable searchable exportable></x-table-for>';

/** Stands in for a server, so that the demo can be static files: it sorts, filters and takes its time. */
async function flightsServer({ offset, limit, sort, search, signal }) {
  const [flights] = await Promise.all([load(FLIGHTS), new Promise((resolve) => setTimeout(resolve, 250))]);
  signal.throwIfAborted();
  const query = JSON.stringify([sort, search]);
  if (answered.query !== query) {
    const order = (a, b) =>
      sort.reduce(
        (result, { field, direction }) =>
          result || (a[field] - b[field]) * (direction === 'ascending' ? 1 : -1),
        0,
      );
    const numbered = flights.map((flight, index) => ({ id: index + 1, ...flight }));
    answered = { query, rows: numbered.filter(({ id }) => String(id).includes(search)).sort(order) };
  }
  return { rows: answered.rows.slice(offset, offset + limit), total: answered.rows.length };
}

const FLIGHTS_CODE = `<x-table-for src="flights-200k.json" sortable searchable exportable>
  <x-field name="delay" as="duration" options='{"unit":"minute"}' footer="max"></x-field>
  <x-field name="distance" footer="sum"></x-field>
  <x-field name="time" label="Hour of day" as="precision" footer="average"></x-field>
</x-table-for>`;

const SOURCE_CODE = `table.source = async ({ offset, limit, sort, search, signal }) => {
  const query = new URLSearchParams({ offset, limit, search, sort: JSON.stringify(sort) });
  return (await fetch(\`/api/flights?\${query}\`, { signal })).json(); // { rows, total }
};`;

export const large = () =>
  html`<h1>Large tables, the same element</h1>
    <p class="lead">10,000 reports of aircraft that struck wildlife. Press a bar under a heading, or drag across a histogram, to filter. The ${docsLink('filters', 'filters and summaries')} are guessed from the values.</p>
    <section>
      ${output(html`<x-table-for id="strikes" .rows=${loadStrikes()} aria-label="Bird strikes" filterable summaries adjustable sortable searchable exportable></x-table-for>`)}
      ${code(STRIKES_CODE)}
    </section>
    <section>
      <h2>200,000 rows</h2>
      <p>Only the rows in view are drawn. The page keeps answering during a sort or a search.</p>
      ${code(FLIGHTS_CODE)}
      ${output(html`<x-table-for id="flights" src=${FLIGHTS} aria-label="Flights" sortable searchable exportable>
        <x-field name="delay" as="duration" options='{"unit":"minute"}' footer="max"></x-field>
        <x-field name="distance" footer="sum"></x-field>
        <x-field name="time" label="Hour of day" as="precision" footer="average"></x-field>
      </x-table-for>`)}
    </section>
    <section>
      <h2>Rows that stay on a server</h2>
      <p>Pages are fetched as they scroll into view. Here a function in the page plays the server, with a delay of 250 ms, and searches by ID.</p>
      ${code(SOURCE_CODE)}
      ${output(html`<x-table-for id="paged" .source=${flightsServer} aria-label="Flights from a server" sortable searchable></x-table-for>`)}
    </section>`;
