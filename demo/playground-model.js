import { explain } from 'lit-auto-view';
// The playground reads files exactly as `src` does.
import { decodePart, decodersFor } from '../src/load/decode.ts';
import { parseJson } from '../src/load/parse.ts';
import { DATA_SETS, load } from './data-sets.js';
import { redraw } from './state.js';

/** A text box slows to a crawl beyond this. */
const EDITABLE = 200_000;

export const playground = {
  shape: 'explorer',
  overview: false,
  framework: 'html',
  chosen: '',
  text: '',
  tooLong: false,
  error: '',
  data: undefined,
  guesses: [],
  options: {},
};

function change(changes) {
  Object.assign(playground, changes);
  redraw();
}

/** What is shown of the data: a list shows one record, so of many it takes the first. */
export const shownData = ({ shape, data } = playground) =>
  shape === 'list' && Array.isArray(data) ? data[0] : data;

/** An overview also explains the nested values that it makes columns of, but those are no fields to override. */
function guessesFor(data, overview) {
  const plain = explain(data);
  if (!overview) return plain;
  const names = new Set(plain.map(({ name }) => name));
  return explain(data, { overview }).filter(({ name }) => names.has(name));
}

function read(textOf, changes) {
  try {
    const text = textOf();
    Object.assign(
      playground,
      { text: text.length > EDITABLE ? '' : text, tooLong: text.length > EDITABLE },
      changes,
    );
    const data = parseJson(text);
    change({ data, guesses: guessesFor(data, playground.overview), error: '' });
  } catch (error) {
    change({ error: error.message });
  }
}

export const typeText = (text) => read(() => text, { chosen: '', text, tooLong: false });
export const chooseFramework = (framework) => change({ framework });
export const chooseShape = (shape) => change({ shape });
export const chooseOverview = (overview) =>
  change({ overview, guesses: guessesFor(playground.data, overview) });

export async function openFile(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  read(() => decode(bytes), { chosen: '', options: {} });
}

export async function chooseDataSet(chosen) {
  change({ chosen });
  const text = JSON.stringify(await load(DATA_SETS[chosen].url), null, 2);
  if (playground.chosen === chosen) read(() => text, { options: {} });
}

/** Replaces a field's guess with a formatter, or with `''` goes back to it. */
export function override(name, as) {
  const entries = Object.entries({ ...playground.options.overrides, [name]: as }).filter(
    ([, value]) => value,
  );
  change({ options: entries.length ? { overrides: Object.fromEntries(entries) } : {} });
}

chooseDataSet('orders');

/** A file's text, in the first encoding that holds. */
function decode(bytes) {
  for (const decoder of decodersFor(bytes)) {
    const text = decodePart(decoder, bytes);
    if (text !== undefined) return text;
  }
  throw new Error('It is not valid UTF-8 or UTF-16. Save it as UTF-8.');
}
