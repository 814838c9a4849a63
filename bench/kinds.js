// Rows of the kinds that people have: public data from vega-datasets, and invented records in the shapes of real APIs.
import { autoType, csvParse } from 'd3-dsv';
import { makeRows, seeded, wordMaker } from './data.js';

/** A file's records, repeated to any count. */
const repeated = (records, count) => Array.from({ length: count }, (_, at) => records[at % records.length]);

function payment({ int, pick, word, code }, at) {
  const id = `tr_${code(10)}`;
  const time = 1.7e12 + at * 6e4 + int(6e4);
  const money = () => ({ value: (int(1e5) / 100).toFixed(2), currency: pick(['EUR', 'EUR', 'GBP', 'USD']) });
  const shop = `https://${word()}.example.org`;
  return {
    resource: 'payment',
    id,
    mode: 'live',
    createdAt: new Date(time).toISOString(),
    amount: money(),
    description: `Order of ${word()} ${word()}`,
    method: pick(['card', 'transfer', 'wallet', 'invoice']),
    metadata: { order_id: 1e6 + int(9e6) },
    status: pick(['open', 'paid', 'paid', 'failed']),
    isCancelable: int(2) === 0,
    expiresAt: new Date(time + 9e5).toISOString(),
    profileId: `pfl_${code(10)}`,
    sequenceType: pick(['oneoff', 'first', 'recurring']),
    redirectUrl: `${shop}/order/${int(1e7)}`,
    cancelUrl: `${shop}/canceled/${code(6)}`,
    webhookUrl: `${shop}/payments/webhook/${code(6)}`,
    settlementAmount: money(),
    _links: {
      self: { href: `https://api.example.com/v2/payments/${id}`, type: 'application/hal+json' },
      checkout: { href: `https://www.example.com/checkout/select-method/${code(10)}`, type: 'text/html' },
    },
  };
}

function order({ int, pick, word, code }, at) {
  const price = () => (int(2e4) / 100).toFixed(2);
  const time = () => new Date(1.7e12 + at * 6e5 + int(6e5)).toISOString().slice(0, 19);
  const note = () => ({ id: int(1e6), key: pick(['colour', 'size', 'batch']), value: word() });
  const each = (names, make) => Object.fromEntries(names.split(' ').map((name) => [name, make()]));
  const address = () => ({
    ...each('first_name last_name company city', word),
    address_1: `${int(999)} ${word()} Road`,
    address_2: '',
    state: code(2).toUpperCase(),
    postcode: String(1e4 + int(9e4)),
    country: 'US',
  });
  const line = () => ({
    ...each('id product_id variation_id', () => int(1e5)),
    name: `${word()} ${word()}`,
    quantity: 1 + int(5),
    tax_class: '',
    ...each('subtotal subtotal_tax total total_tax', price),
    taxes: [{ id: int(99), ...each('total subtotal', price) }],
    meta_data: Array.from({ length: int(3) }, note),
    sku: code(6),
    price: int(99),
  });
  return {
    id: at + 1,
    parent_id: 0,
    number: String(at + 1),
    order_key: `order_${code(11)}`,
    created_via: pick(['checkout', 'admin']),
    version: `3.${int(9)}.0`,
    status: pick(['processing', 'completed', 'refunded']),
    currency: 'USD',
    ...each('date_created date_created_gmt date_modified date_modified_gmt date_paid date_paid_gmt', time),
    ...each('discount_total discount_tax shipping_total shipping_tax cart_tax total total_tax', price),
    prices_include_tax: false,
    customer_id: int(1e5),
    customer_ip_address: `192.0.2.${int(255)}`,
    customer_note: `Leave with ${word()}`,
    billing: { ...address(), email: `${word()}@example.com`, phone: `555-01${int(99)}` },
    shipping: address(),
    payment_method: pick(['card', 'transfer']),
    transaction_id: code(14),
    date_completed: null,
    cart_hash: code(32),
    meta_data: [note(), note()],
    line_items: Array.from({ length: 1 + int(3) }, line),
    tax_lines: [
      { id: int(1e5), rate_code: code(8), label: 'State tax', compound: false, tax_total: price() },
    ],
    shipping_lines: [{ id: int(1e5), method_title: 'Flat rate', total: price(), taxes: [], meta_data: [] }],
    fee_lines: [],
    refunds: [],
    _links: {
      self: [{ href: `https://example.com/orders/${at + 1}` }],
      collection: [{ href: 'https://example.com/orders' }],
    },
  };
}

function invented(make, count) {
  const random = seeded();
  const letters = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'];
  const code = (length) => Array.from({ length }, () => random.pick(letters)).join('');
  const tools = { ...random, code, word: wordMaker(random) };
  return Array.from({ length: count }, (_, at) => make(tools, at));
}

/**
 * For each kind: how its rows are made, what share of the count it gets, and the paths of a text, a
 * field to sort by and a category. A search's terms go into the text, which is nested where the records are.
 */
export const KINDS = {
  'ten columns': { make: (count) => makeRows(count), text: 'note', sorted: 'balance', category: 'city' },
  'varied tags': {
    make(count) {
      const word = wordMaker(seeded());
      return makeRows(count).map((row) => ({ ...row, tags: [word(), word()] }));
    },
    text: 'note',
    sorted: 'balance',
    category: 'city',
  },
  birdstrikes: {
    file: 'birdstrikes.csv',
    make: (count, text) =>
      repeated(
        csvParse(text, (row) => ({ ...autoType({ ...row }), 'Flight Date': row['Flight Date'] })),
        count,
      ),
    text: 'Wildlife Species',
    sorted: 'Speed IAS in knots',
    category: 'Time of day',
  },
  movies: {
    file: 'movies.json',
    make: (count, text) => repeated(JSON.parse(text), count),
    text: 'Title',
    sorted: 'Worldwide Gross',
    category: 'Major Genre',
  },
  earthquakes: {
    file: 'earthquakes.json',
    make: (count, text) => repeated(JSON.parse(text).features, count),
    text: 'properties.place',
    sorted: 'properties.sig',
    category: 'properties.net',
  },
  payments: {
    make: (count) => invented(payment, count),
    text: '_links.checkout.href',
    sorted: 'createdAt',
    category: 'method',
  },
  orders: {
    make: (count) => invented(order, count),
    share: 0.2,
    text: 'billing.company',
    sorted: 'customer_id',
    category: 'status',
  },
};

/** A record with each nested value as a column of its own, as a grid needs it. A grid would read a dot as a path. */
export function flatten(value, prefix = '', flat = {}) {
  for (const [key, inner] of Object.entries(value)) {
    if (inner && typeof inner === 'object') flatten(inner, `${prefix}${key}/`, flat);
    else flat[prefix + key] = inner;
  }
  return flat;
}

/** Rows of a kind, each with a `name` by which a job knows it. */
export async function rowsOfKind(kind, count) {
  const { file, make, share = 1 } = KINDS[kind];
  const text = file && (await (await fetch(`/vega/${file}`)).text());
  const rows = make(count * share, text).map((row, at) => ({ id: at + 1, name: `r${at}`, ...row }));
  // As if from a server, so that no two rows share an object or a string.
  return JSON.parse(JSON.stringify(rows));
}
