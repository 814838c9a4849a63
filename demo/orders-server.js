// Stands in for a server, so that the demo can be static files. Every order and buyer is invented.
import { state } from './state.js';

const pick = (choices, index) => choices[index % choices.length];
const STATUSES = ['open', 'paid', 'shipped', 'paid', 'shipped', 'refunded', 'shipped'];
const HOUR = 3_600_000;
const SOLD_EVERY = 5000;

const order = (index) => ({
  id: 10_001 + index,
  status: pick(STATUSES, index),
  placed_at: new Date(Date.UTC(2024, 0, 1) + index * 1.7 * HOUR).toISOString(),
  buyer: `Test Buyer ${1 + ((index * 37) % 400)}`,
  city: pick(['Exampleton', 'Musterstadt', 'Sample Falls'], index),
  total_eur: (950 + ((index * 7919) % 24_000)) / 100,
});

const orders = Array.from({ length: 2000 }, (_, index) => order(index));
const delay = () => new Promise((resolve) => setTimeout(resolve, 150));
const has = (value, words) => String(value).toLowerCase().includes(words.toLowerCase());
let lastSale = Date.now();

function passes(row, { field, values, min, max, contains, blank }, day) {
  // The date filter sends whole days, which begin and end in the reader's time zone.
  const value = field === 'placed_at' ? day(new Date(row[field])) : row[field];
  if (blank && !values) return false;
  return (
    (!values || values.map(String).includes(String(value))) &&
    !(value < min || value > max) &&
    has(value, contains ?? '')
  );
}

/** One page of the orders, newest first. A new order comes in every few seconds. */
export async function listOrders({ offset, limit, sort, search, filters, signal }) {
  await delay();
  signal.throwIfAborted();
  if (Date.now() - lastSale > SOLD_EVERY) {
    orders.push(order(orders.length));
    lastSale = Date.now();
  }
  const day = new Intl.DateTimeFormat('sv', { timeZone: state.timeZone }).format;
  const compare = (a, b, { field, direction }) =>
    ((a[field] > b[field]) - (a[field] < b[field])) * (direction === 'ascending' ? 1 : -1);
  const rows = orders
    .filter((row) => has(Object.values(row).join(' '), search))
    .filter((row) => filters.every((filter) => passes(row, filter, day)))
    .sort((a, b) => sort.reduce((result, by) => result || compare(a, b, by), 0) || b.id - a.id);
  return { rows: structuredClone(rows.slice(offset, offset + limit)), total: rows.length };
}

export async function shipOrders(ids) {
  await delay();
  for (const row of orders) if (ids.includes(row.id)) row.status = 'shipped';
}
