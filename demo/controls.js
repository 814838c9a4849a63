import { html } from 'lit';
import { state } from './state.js';

/** A labelled drop-down. `choices` maps values to their labels. */
export const select = (label, name, value, choices, choose) =>
  html`<label class="select"><span>${label}</span><select name=${name} @change=${({ target }) => choose(target.value)}>
    ${Object.entries(choices).map(([key, text]) => html`<option value=${key} .selected=${key === value}>${text}</option>`)}
  </select></label>`;

/** A row of buttons, one of which is pressed. */
export const toggle = (label, value, choices, choose) =>
  html`<div class="toggle" role="group" aria-label=${label}>
    ${Object.entries(choices).map(([key, text]) => html`<button value=${key} aria-pressed=${key === value} @click=${() => choose(key)}>${text}</button>`)}
  </div>`;

export const docsLink = (page, text) => html`<a href="#docs/${page}">${text}</a>`;

export const code = (source) => html`<pre class="code"><code>${source}</code></pre>`;

/** The library's output, in the chosen language and its direction. The demo's own words stay English. */
export const output = (content) =>
  html`<div class="output" lang=${state.locale} dir=${/^(ar|he|fa)/.test(state.locale) ? 'rtl' : 'ltr'}>${content}</div>`;
