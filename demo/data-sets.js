import { invoices } from './invented-invoices.js';
import { forecast, orders, report, servers } from './invented-replies.js';

const invented = (label, shape, reply) => ({
  label,
  about: `An invented reply: ${shape}.`,
  invented: true,
  url: URL.createObjectURL(new Blob([JSON.stringify(reply)], { type: 'application/json' })),
});

/** The public ones are from the vega-datasets package, whose datapackage.json names each source and licence. */
export const DATA_SETS = {
  invoices: invented('Invoices', 'wide records, with their fields from A to Z', invoices),
  earthquakes: {
    label: 'Earthquakes',
    about: 'Public data: a GeoJSON feed, with its rows under “features”.',
    url: new URL('../node_modules/vega-datasets/data/earthquakes.json', import.meta.url).href,
  },
  movies: {
    label: 'Movies',
    about: 'Public data: a plain list with many gaps.',
    url: new URL('../node_modules/vega-datasets/data/movies.json', import.meta.url).href,
  },
  penguins: {
    label: 'Penguins',
    about: 'Public data: a plain list of measurements.',
    url: new URL('../node_modules/vega-datasets/data/penguins.json', import.meta.url).href,
  },
  orders: invented('Orders', 'an envelope with a total and cursors', orders),
  servers: invented('Servers', 'records by key', servers),
  forecast: invented('Forecast', 'one list for each column', forecast),
  report: invented('Report', 'column names and tuples', report),
};

export const FLIGHTS = new URL('../node_modules/vega-datasets/data/flights-200k.json', import.meta.url).href;

export const BIRD_STRIKES = new URL('../node_modules/vega-datasets/data/birdstrikes.csv', import.meta.url)
  .href;

const loaded = new Map();

/** A promise of the JSON at a URL, which is fetched once. */
export function load(url) {
  if (!loaded.has(url))
    loaded.set(
      url,
      fetch(url).then((response) => response.json()),
    );
  return loaded.get(url);
}
