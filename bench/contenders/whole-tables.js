import { html } from 'lit';
import { tableFor } from 'lit-auto-view';
import { definePresenter } from 'lit-auto-view/presenters';

/** A table written by hand, with the same text and the same links and `<time>` elements as ours. */
const byHand = (date, number, list) => (rows) =>
  html`<table><thead><tr>${Object.keys(rows[0]).map((key) => html`<th scope="col">${key}</th>`)}</tr></thead><tbody>${rows.map(
    (row) =>
      html`<tr><td>${row.id}</td><td>${row.name}</td><td><a href="mailto:${row.email}">${row.email}</a></td><td>${row.active ? 'Yes' : 'No'}</td><td><time datetime=${row.createdAt}>${date(new Date(row.createdAt))}</time></td><td>${number(row.orders)}</td><td>${number(row.balance)}</td><td>${row.city}</td><td>${row.note}</td><td>${list(row.tags)}</td></tr>`,
  )}</tbody></table>`;

const style = { dateStyle: 'medium', timeStyle: 'short' };
const fields = {
  id: {},
  name: {},
  email: { as: 'email' },
  active: {},
  createdAt: { as: 'datetime' },
  orders: {},
  balance: { as: 'number' },
  city: {},
  note: {},
  tags: {},
};

/** Each gives a function from rows to a template. */
export const tables = {
  tableFor: () => tableFor,
  'Lit by hand, cached Intl': () => {
    const list = new Intl.ListFormat('en-US');
    return byHand(
      new Intl.DateTimeFormat('en-US', style).format,
      new Intl.NumberFormat('en-US').format,
      (tags) => list.format(tags),
    );
  },
  'Lit by hand, toLocaleString': () =>
    byHand(
      (date) => date.toLocaleString('en-US', style),
      (number) => number.toLocaleString('en-US'),
      (tags) => tags.join(' and '),
    ),
  'inline fields': () => (rows) =>
    tableFor(rows, { fields: Object.entries(fields).map(([name, options]) => ({ name, ...options })) }),
  presented: () => {
    definePresenter({ for: (row) => 'email' in row, fields });
    return tableFor;
  },
};
