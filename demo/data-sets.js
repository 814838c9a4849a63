/** Public data from the vega-datasets package, whose datapackage.json names each source and licence. */
export const DATA_SETS = {
  movies: {
    label: 'Movies',
    url: new URL('../node_modules/vega-datasets/data/movies.json', import.meta.url).href,
  },
  penguins: {
    label: 'Penguins',
    url: new URL('../node_modules/vega-datasets/data/penguins.json', import.meta.url).href,
  },
  earthquakes: {
    label: 'Earthquakes',
    url: new URL('../node_modules/vega-datasets/data/earthquakes.json', import.meta.url).href,
  },
};

export const FLIGHTS = new URL('../node_modules/vega-datasets/data/flights-200k.json', import.meta.url).href;

const loaded = new Map();

/** A promise of a data set's rows. GeoJSON keeps them in its features. */
export function rowsOf(url) {
  const load = async () => {
    const data = await (await fetch(url)).json();
    return data.features?.map(({ properties }) => properties) ?? data;
  };
  if (!loaded.has(url)) loaded.set(url, load());
  return loaded.get(url);
}

/** Invented, with the things that usually go wrong. */
export const ORDERS = `[
  {
    "orderId": 1002003,
    "customer": { "first_name": "Sample", "last_name": "Buyer" },
    "created_at": 1709317800,
    "shipBy": "2024-03-04",
    "total": 48213.5,
    "paid": true,
    "tags": ["gift", "rush"],
    "parcel": { "w": 20, "h": 35 },
    "api_token": "not-a-real-token"
  },
  {
    "orderId": 1002004,
    "customer": { "name": "Example Depot" },
    "created_at": 1709921100,
    "shipBy": "pending",
    "total": 0.30000000000000004,
    "paid": false,
    "tags": [],
    "parcel": null,
    "api_token": "not-one-either"
  },
  {
    "orderId": 1002005,
    "customer": { "login": "test-account" },
    "created_at": 1710415980,
    "shipBy": "2024-03-18",
    "total": 1998,
    "paid": true,
    "tags": ["bulk", "fragile", "export"],
    "parcel": { "w": 80, "h": 60 },
    "api_token": "nor-this"
  }
]`;
