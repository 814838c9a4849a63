// Invented replies in the shapes that services commonly send. No person, shop or reading here is real.

const pick = (choices, index) => choices[index % choices.length];
const times = (length, make) => Array.from({ length }, (_, index) => make(index));

const PLACES = [
  ['Exampleton', 'GB', 'GBP'],
  ['Musterstadt', 'DE', 'EUR'],
  ['Sample Falls', 'US', 'USD'],
];
const GOODS = [
  ['Enamel mug', 12.5],
  ['Linen apron', 34],
  ['Bread knife', 48.9],
  ['Tea towel', 7.25],
  ['Cast iron pan', 129],
];

function order(index) {
  const [city, country, currency] = pick(PLACES, index);
  const lines = times(1 + ((index * 2) % 3), (line) => {
    const [name, price] = pick(GOODS, index * 3 + line);
    return { name, quantity: 1 + ((index + line) % 4), price: { amount: price.toFixed(2), currency } };
  });
  const total = lines.reduce((sum, { quantity, price }) => sum + quantity * price.amount, 0);
  return {
    id: `ord_${7301 + index}`,
    created_at: 1709317800 + index * 40_260,
    status: pick(['paid', 'shipped', 'paid', 'refunded'], index),
    total: { amount: total.toFixed(2), currency },
    customer: { name: `Test Buyer ${index + 1}`, email: `buyer${index + 1}@example.com` },
    line_items: lines,
    shipping_address: { street: `${index * 7 + 3} Example Road`, city, country },
    note: pick([null, 'Leave at the door', '', null], index),
    tags: pick([['gift'], [], ['rush', 'fragile']], index),
    access_token: `not-a-real-token-${index}`,
  };
}

export const orders = {
  data: times(8, order),
  total_count: 1234,
  has_more: true,
  cursors: { before: null, after: 'ord_7308' },
};

export const servers = Object.fromEntries(
  times(6, (index) => [
    `web-0${index + 1}`,
    {
      region: pick(['north', 'south', 'west'], index),
      healthy: index !== 3,
      disk_bytes: (index + 2) * 37e9,
      last_seen: `2024-03-01T18:${10 + index * 7}:00Z`,
      ports: pick([[80, 443], [443]], index),
    },
  ]),
);

export const forecast = {
  timezone: 'UTC',
  units: { temperature: '°C', rain: 'mm' },
  hourly: {
    time: times(8, (index) => `2024-03-01T${10 + index}:00Z`),
    temperature: [6.1, 7.4, 8.8, 9.6, 9.9, 9.2, 8, 6.7],
    rain: [0, 0, 0.2, 1.4, 0.6, 0, null, 0],
  },
};

export const report = {
  columns: ['day', 'page', 'visits', 'returning'],
  rows: times(6, (index) => [
    `2024-03-0${index + 1}`,
    pick(['/', '/pricing', '/docs'], index),
    1200 + ((index * 7919) % 4000),
    index % 2 === 0,
  ]),
  took_ms: 14,
};
