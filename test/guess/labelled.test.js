import { expect } from 'chai';
import { explain, tableFor } from 'lit-auto-view';
import { autoType, csvParse, csvParseRows } from 'd3-dsv';
import { shapes } from './labelled/api-shapes.js';
import { tableWith } from '../support/elements.js';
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

/** The same for `<x-table-for>`, which is scrolled to no row: its formatted export has every cell. */
async function elementOf(rows) {
  const table = await tableWith({ rows });
  const lines = csvParseRows(await table.toCSV({ formatted: true })).slice(1);
  const names = explain(rows).map(({ name }) => name);
  // An export guards text that a spreadsheet would run.
  return (index, name) => lines[index][names.indexOf(name)].replace(/^'(?=[-+=@])/, '');
}

for (const [where, show] of Object.entries({ tableFor: tableOf, 'the element': elementOf }))
  describe(`the model-labelled columns in ${where}`, () => {
    for (const [source, labels] of Object.entries(publicData)) {
      it(`are right in ${source}`, async () => {
        const [file, reading] = source.split(' ');
        const cell = await show(
          READINGS[reading](await (await fetch(`/node_modules/vega-datasets/data/${file}`)).text()),
        );
        expect(mapValues(labels, ([index], name) => [index, cell(index, name)])).to.deep.equal(labels);
      });
    }

    for (const [shape, { rows, shows: labels }] of Object.entries(shapes)) {
      it(`are right in ${shape}`, async () => {
        const cell = await show(rows);
        expect(
          mapValues(labels, (column, name) => column.map((_, index) => cell(index, name))),
        ).to.deep.equal(labels);
      });
    }
  });
