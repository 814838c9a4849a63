import { expect } from 'chai';
import { column, settled } from './elements.js';
import { eventually, texts } from './page.js';

export const ids = (table) => column(table, 'id').map(Number);
export const chips = (table) => texts(table.shadowRoot, '[part=chip] > bdi:last-child');

/** One row for each value, numbered from 0. */
export const rowsOf = (name, values, others) => values.map((value, id) => ({ id, [name]: value, ...others }));

/** The IDs of all the rows that pass, drawn or not. */
export async function passing(table) {
  return Array.from((await table.toCSV()).matchAll(/^(\d+),/gm), ([, id]) => +id);
}

export async function openFilter(table, name) {
  table.shadowRoot.querySelector(`th[data-field=${name}] [part~=filter]`).click();
  return eventually(() => {
    const form = table.shadowRoot.querySelector(`th[data-field=${name}] .filter-form`);
    expect(form).to.not.equal(null);
    return form;
  });
}

export const choicesIn = (form) =>
  [...form.querySelectorAll('label')].map((label) =>
    [...label.childNodes]
      .map((node) => (node.nodeType === 8 ? '' : node.textContent))
      .filter(Boolean)
      .join(' '),
  );

/** Puts text in a box as if it had been pasted there. */
export function enter(table, box, text) {
  box.focus();
  box.value = text;
  box.dispatchEvent(new InputEvent('input'));
  return settled(table);
}
