import { expect } from 'chai';
import { html } from 'lit';
import 'lit-auto-view/elements';
import { eventually, mount } from './page.js';

/** Waits until an element has nothing more to draw. */
export async function settled(element) {
  await eventually(async () => {
    while (!(await element.updateComplete));
    expect(
      element.shadowRoot.querySelector('table[aria-busy=true], progress, [role=status] .view-pending'),
    ).to.equal(null);
  });
  return element;
}

/** Mounts a template, and gives its first element once that has drawn. */
export const drawn = (template) => settled(mount(template).firstElementChild);

/** An `<x-table-for>` with these properties, 400 pixels high. */
export function tableWith(properties) {
  const table = Object.assign(document.createElement('x-table-for'), properties);
  Object.assign(table.style, { height: '400px', width: '700px', font: '14px sans-serif' });
  return drawn(html`${table}`);
}

export const part = (element, name) => element.shadowRoot.querySelector(`[part~=${name}]`);
export const column = (table, name) =>
  [...table.shadowRoot.querySelectorAll(`tbody [data-field=${name}]`)].map((cell) => cell.textContent);

/** A URL that answers with this text or these bytes. */
export function reply(body, query = {}) {
  const bytes = typeof body === 'string' ? new TextEncoder().encode(body) : body;
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return `/api/reply?${new URLSearchParams({ hex, ...query })}`;
}
