import { expect } from 'chai';
import { tableFor } from 'lit-auto-view';
import { autoType, csvParse } from 'd3-dsv';
import { shapes } from './labelled/api-shapes.js';
import { mount } from '../support/page.js';

const READINGS = {
  json: JSON.parse,
  strings: (text) => csvParse(text),
  typed: (text) => csvParse(text, autoType),
};
const publicData = await (await fetch(new URL('./labelled/public-data.json', import.meta.url))).json();

/** Shows all the rows with no options, and returns a function that reads one cell. */
function tableOf(rows) {
  let table;
  mount(tableFor(rows, { layout: (given) => void (table = given) }));
  return (index, name) => table.rows[index].cells.find(({ column }) => column.name === name).text;
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

describe('the model-labelled columns', () => {
  for (const [source, labels] of Object.entries(publicData)) {
    it(`are right in ${source}`, async () => {
      const [file, reading] = source.split(' ');
      const cell = tableOf(
        READINGS[reading](await (await fetch(`/node_modules/vega-datasets/data/${file}`)).text()),
      );
      expect(mapValues(labels, ([index], name) => [index, cell(index, name)])).to.deep.equal(labels);
    });
  }

  for (const [shape, { rows, shows: labels }] of Object.entries(shapes)) {
    it(`are right in ${shape}`, () => {
      const cell = tableOf(rows);
      expect(mapValues(labels, (column, name) => column.map((_, index) => cell(index, name)))).to.deep.equal(
        labels,
      );
    });
  }
});
