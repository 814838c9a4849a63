const FIRST =
  'Ada Bo Chloé Dara Emil Farah Gus Hana Ivo Jun Kira Léo Mei Nils Omar Pia Quin Rosa Sven Tova'.split(' ');
const PARTS = 'al ber cor dan el fin gor hal is jor kel lun mar nor ol per ros sten tor vik'.split(' ');
const CITIES = 'Oslo Lisbon Nairobi Osaka Lima Kraków Perth Québec Izmir Pune'.split(' ');
const TAGS = 'new sale rush gift bulk'.split(' ');

/** Random choices that are the same in every run. */
export function seeded() {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const int = (below) => Math.floor(random() * below);
  return { random, int, pick: (choices) => choices[int(choices.length)] };
}

export const wordMaker =
  ({ pick }) =>
  () =>
    pick(PARTS) + pick(PARTS) + pick(PARTS) + pick(PARTS);

/** Invented rows with ten mixed columns. The same count always gives the same rows. */
export function makeRows(count) {
  const { random, pick } = seeded();
  const word = wordMaker({ pick });
  const rows = Array.from({ length: count }, (_, index) => {
    const family = word();
    return {
      id: index + 1,
      name: `${pick(FIRST)} ${family[0].toUpperCase()}${family.slice(1)}`,
      email: `${family}${index}@example.com`,
      active: random() < 0.5,
      createdAt: new Date(1.6e12 + Math.floor(random() * 1e11)).toISOString(),
      orders: Math.floor(random() * 50_000),
      balance: Math.round(random() * 1e7) / 100,
      city: pick(CITIES),
      note: random() < 0.05 ? 'Call first' : null,
      tags: [pick(TAGS), pick(TAGS)],
    };
  });
  // As if from a server: joined strings would otherwise be flattened on whoever reads them first.
  return JSON.parse(JSON.stringify(rows));
}

/** The same rows with forty more fields of the kinds that an API sends, before and after their own. */
export function makeBroadRows(count) {
  const extras = (index, part) => ({
    [`${part}_id`]: `${part}_${(index * 7919).toString(16).padStart(20, 'a')}`,
    [`${part}_url`]: `https://api.example.com/v1/${part}/${index}`,
    [`${part}_at`]: new Date(1.6e12 + index * 6e5 + part.length * 9e8).toISOString(),
    [`${part}_count`]: (index * part.length) % 97,
    [`${part}_enabled`]: index % part.length === 0,
    [`${part}_note`]: index % 9 ? null : `About ${part}`,
    [`${part}_code`]: PARTS[(index + part.length) % PARTS.length],
    [`${part}_options`]: { level: index % 5, retry: true },
  });
  const some = (index, parts) => Object.assign({}, ...parts.map((part) => extras(index, part)));
  const rows = makeRows(count).map((row, index) => ({
    ...some(index, ['audit', 'billing']),
    ...row,
    ...some(index, ['export', 'notification', 'sync']),
  }));
  return JSON.parse(JSON.stringify(rows));
}

/** Rows of short text in many columns. Each cell says where it is. */
export function makeWideRows(count, columns) {
  const rows = Array.from({ length: count }, (_, row) =>
    Object.fromEntries(
      Array.from({ length: columns }, (_, column) => [column ? `c${column}` : 'name', `r${row} c${column}`]),
    ),
  );
  return JSON.parse(JSON.stringify(rows));
}
