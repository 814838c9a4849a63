import { html } from 'lit';
import { drawn, part, settled } from './elements.js';

const STATUSES = ['paid', 'in_progress', 'failed'];
const BUYERS = ['Depot North', 'Mill Stores', 'Harbour Supply', 'Corner Works'];

/** An invented order as an API would send it, with the fields that matter far down. */
export const order = (at, more) => ({
  account_id: 'AC0123456789abcdef0123456789',
  api_version: '2020-01-01',
  archived_at: null,
  self: `https://api.example.com/v1/orders/${at}`,
  id: `0a1b2c3d-0000-4000-8000-${String(at).padStart(12, '0')}`,
  api_key: 'hidden9',
  updated_at: new Date(1.71e9 * 1000 + at * 7e6).toISOString(),
  created_at: new Date(1.7e9 * 1000 + at * 36e5).toISOString(),
  currency: 'EUR',
  total: 10.5 + at,
  customer: { id: at % 4, name: BUYERS[at % 4], email: `buyer${at % 4}@example.com` },
  status: STATUSES[at % 3],
  order_number: `A-${1000 + at}`,
  warehouse_id: 700 + at,
  receipt_url: `https://example.com/receipts/${at}`,
  internal: { shelf: `zebra${at}x`, bin: at },
  lines: [1, 2].map((line) => ({ sku: `S${at}-${line}`, name: `Part ${line}`, quantity: line })),
  ...more,
});

export const orders = (length, more = () => ({})) => Array.from({ length }, (_, at) => order(at, more(at)));

/** Waits for what a change of size draws too. */
export async function resized(table, width) {
  if (width) table.style.width = `${width}px`;
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame).then(() => settled(table));
  return table;
}

export const change = (table, properties) => resized(Object.assign(table, properties));

export async function overviewWith(properties, width = 1200, height = '500px') {
  const table = Object.assign(document.createElement('x-table-for'), { overview: true }, properties);
  Object.assign(table.style, { height, width: `${width}px`, font: '14px sans-serif' });
  return resized(await drawn(html`${table}`));
}

/** The names of the columns of the outermost table. */
export const fieldsOf = (root) =>
  [...(root.shadowRoot ?? root).querySelector('table').tHead.querySelectorAll('th[data-field]')].map(
    (heading) => heading.dataset.field,
  );

export const rowsIn = (table) => [
  ...table.shadowRoot.querySelectorAll('.scroller > table > tbody > [part~=row]'),
];

export const scrollsSideways = (table) =>
  part(table, 'scroller').scrollWidth > part(table, 'scroller').clientWidth;

export function openRow(table, at) {
  rowsIn(table)[at].querySelector('[data-field]').click();
  return resized(table);
}

/** The heading of the record in the panel, if it is open. */
export const openTitle = (table) => part(table, 'panel')?.querySelector('[part=title]').textContent;
