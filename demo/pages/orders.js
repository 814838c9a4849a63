import { html } from 'lit';
import { until } from 'lit/directives/until.js';
import { code, docsLink, output } from '../controls.js';
import { admin } from '../orders-admin.js';

/** The development server rewrites a script, and appends a source map that holds it as it was written. */
async function sourceAt(url) {
  const text = await (await fetch(url)).text();
  const map = text.split('sourceMappingURL=data:application/json;base64,')[1];
  return map ? JSON.parse(atob(map)).sourcesContent[0] : text;
}

// The code on the page is the file that runs.
const source = sourceAt(new URL('../orders-admin.js', import.meta.url));

export const orders = () =>
  html`<h1>An orders admin</h1>
    <p class="lead">Filter by status or date, press a row to open it, tick rows to ship them, and pin or hide columns. The URL keeps the sort, search, filters and columns, and the rows refresh every two seconds.</p>
    <p>The orders are invented. A script in this page plays the server, and adds one every few seconds.</p>
    ${output(admin)}
    <section id="source">
      <div class="bar"><h2>All of its code</h2>${docsLink('recipes', 'More recipes')}</div>
      ${code(until(source))}
    </section>`;
