// An invented reply as wide as a billing service's, with its fields in alphabetical order, as many
// servers send them. No business, address or payment here is real.

const pick = (choices, index) => choices[index % choices.length];
const DAY = 86_400;
const NOW = Date.UTC(2024, 4, 31, 16) / 1000;

const BUSINESSES = [
  'Paper Moon Bakery',
  'Wobbly Wheel Cycles',
  'Musterstadt Kaffeehaus',
  'Three Otters Bookshop',
  'Sample Falls Dental',
  'Atelier Exemple',
  'Lazy Comet Records',
  'Exampleton Rowing Club',
  'Beispiel & Töchter',
  'Tin Giraffe Toys',
  'Upside Downs Farm',
  'Café Imaginaire',
  'Polite Badger Brewing',
  'Nowhere Much Travel',
  'Fantasie Fahrräder',
  'Drowsy Heron Hotel',
  'Placeholder Pottery',
  'Librairie Fictive',
  'Velvet Turnip Catering',
  'Soggy Map Outfitters',
  'Erfunden Architekten',
  'Humming Teapot Studio',
  'Left Sock Laundry',
  'Fromagerie Nulle Part',
];
const [US, GB, DE, FR] = [
  { city: 'Sample Falls', country: 'US', currency: 'USD', locale: 'en-US', road: 'Example Avenue', tax: 7.5 },
  { city: 'Exampleton', country: 'GB', currency: 'GBP', locale: 'en-GB', road: 'Specimen Lane', tax: 20 },
  { city: 'Musterstadt', country: 'DE', currency: 'EUR', locale: 'de-DE', road: 'Beispielweg', tax: 19 },
  { city: 'Exempleville', country: 'FR', currency: 'EUR', locale: 'fr-FR', road: 'Rue Fictive', tax: 20 },
];
const PLACES = [US, GB, DE, GB, US, FR, US, GB, DE, US, GB, FR];
const PRODUCTS = [
  ['Team seat', 2400],
  ['Online shop', 14_900],
  ['Card reader', 5900],
  ['Extra storage', 850],
  ['Staff training', 42_000],
  ['Priority support', 9900],
  ['Receipt paper', 1275],
];
const STATUSES = 'pending paid paid overdue paid draft paid refunded pending paid failed paid paid'.split(
  ' ',
);
const MEMOS = [
  null,
  'Thank you for renewing.',
  '',
  'The second card reader replaces one that was damaged in delivery. Please send the old one back in the same box, with the label that is enclosed.',
  null,
];

/** Looks random, and is the same on every visit. */
const hex = (seed) => (Math.imul(seed + 17, 0x9e3779b1) >>> 0).toString(16).padStart(8, '0');
const slugOf = (name) =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^a-z ]/g, '')
    .replace(/ +/g, '-');

function lineItems(index) {
  return Array.from({ length: pick([3, 1, 2, 4, 2], index) }, (_, line) => {
    const [description, price] = pick(PRODUCTS, index * 3 + line * 2);
    const quantity = 1 + ((index * 5 + line * 7) % (price > 9000 ? 2 : 12));
    return { cents: quantity * price, description, quantity };
  });
}

function invoice(index) {
  const customer = index % BUSINESSES.length;
  const name = BUSINESSES[customer];
  const { city, country, currency, locale, road, tax: rate } = pick(PLACES, customer);
  const id = `inv_${hex(index)}${hex(index * 31 + 500)}`;
  const status = pick(STATUSES, index);
  const created = NOW - index * 151_200 - ((index * 7919) % 40_000);
  const lines = lineItems(index);
  const subtotal = lines.reduce((sum, line) => sum + line.cents, 0);
  const discount = index % 4 === 1 ? Math.round(subtotal / 10) : 0;
  const tax = Math.round(((subtotal - discount) * rate) / 100);
  const [isSent, isSettled] = [status !== 'draft', status === 'paid' || status === 'refunded'];
  const money = (cents) => ({ amount: (cents / 100).toFixed(2), currency });
  const daysToPay = status === 'overdue' ? 3 : 30;
  return {
    account_id: 'acct_example',
    api_version: '2024-02-15',
    attempts: status === 'failed' ? 3 : +isSettled,
    auto_advance: isSent,
    billing_reason: pick(['renewal', 'renewal', 'upgrade', 'renewal', 'first_order'], index),
    collection_method: index % 3 === 0 ? 'send_invoice' : 'charge_automatically',
    coupon: discount ? 'SPRING10' : null,
    created_at: created,
    currency,
    customer: { id: `cus_${hex(customer + 900)}`, name, email: `${slugOf(name)}@example.com`, locale },
    deleted_at: null,
    discount: discount ? money(discount) : null,
    due_date: isSent ? new Date((created + daysToPay * DAY) * 1000).toISOString().slice(0, 10) : null,
    etag: `${hex(index + 40)}${hex(index * 7 + 80)}`,
    footer: '',
    hosted_url: isSent ? `https://pay.example.com/i/${hex(index)}` : null,
    id,
    line_items: lines.map(({ cents, ...line }) => ({ ...line, total: money(cents) })),
    links: { self: `https://api.example.com/v2/invoices/${id}` },
    livemode: false,
    memo: pick(MEMOS, index),
    metadata: index % 3 === 2 ? {} : { channel: pick(['web', 'phone'], index), batch: `B-${70 + index}` },
    number: `INV-${2468 - index}`,
    object: 'invoice',
    paid_at: isSettled ? created + 600 + (index % 3) * DAY : null,
    payment_method: isSettled ? { type: pick(['card', 'bank_transfer'], index), fee_percent: 1.4 } : null,
    pdf_url: isSent ? `https://files.example.com/INV-${2468 - index}.pdf` : null,
    plan: pick(['Growth', 'Starter', 'Starter', 'Enterprise', 'Growth'], customer),
    purchase_order: index % 6 === 3 ? `PO-${8800 + index * 11}` : null,
    shipping_address: {
      street: `${3 + ((customer * 37) % 180)} ${road}`,
      city,
      postal_code: `000${10 + customer}`,
      country,
    },
    status,
    subtotal: money(subtotal),
    tags: pick([['annual'], [], ['reseller', 'priority'], []], index),
    tax: money(tax),
    total: money(subtotal - discount + tax),
    updated_at: created + 900 + (index % 3) * DAY,
  };
}

export const invoices = {
  object: 'list',
  data: Array.from({ length: 30 }, (_, index) => invoice(index)),
  has_more: false,
  request_id: 'req_example',
};
