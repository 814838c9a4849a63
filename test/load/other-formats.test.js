import { expect } from 'chai';
import { html } from 'lit';
import { drawn, reply } from '../support/elements.js';

const CSV = 'It looks like CSV, not JSON.';
const ONE_COLUMN =
  'It looks like CSV of one column, not JSON. If it is JSON Lines, serve it as application/x-ndjson.';
const FENCE = 'It is Markdown with a code fence. Serve only the JSON inside the fence.';
const ENCODING = 'It is not valid UTF-8 or UTF-16. Save it as UTF-8, or declare its charset.';

const windows1252 = (text) => [...text].map((character) => character.charCodeAt(0));
const load = async (body, type = 'application/json') =>
  (await drawn(html`<x-view src=${reply(body, { type })}></x-view>`)).shadowRoot.textContent;

describe('a file that is not JSON', () => {
  for (const [name, body, cause, type] of [
    ['CSV in Windows-1252', windows1252('name;city\r\nRené;Orléans\r\n'), CSV],
    ['HTML in Windows-1252', windows1252('<p>Accès refusé</p>'), 'It is an HTML or XML page, not JSON.'],
    ['JSON in Windows-1252', windows1252('[\n"é",1,\n"è",2]'), ENCODING],
    ['an image', windows1252('\x89PNG\r\n\x1a\n\0a,b\n\0c,d'), ENCODING],
    ['CSV with a title', 'Sales report\n\nid,name\n1,Ada\n', CSV],
    ['CSV with titles that have commas', '2024 sales, by city\r\n# Draft\r\nid;name\r\n1;Ada', CSV],
    ['one quoted column', '"name"\r\n"Ada"\r\n', ONE_COLUMN],
    ['one quoted column with quotes in it', '"name"\n"Ada ""A"" King"\n', ONE_COLUMN],
    ['a quoted heading over numbers', '"price"\n1\n2\n', ONE_COLUMN, 'text/csv'],
    ['one bare column that is served as CSV', 'name\nAda\n', CSV, 'text/csv'],
    ['a fence', '```json\n[{"a":1},\n{"a":2},\n{"a":3}]\n```\n', FENCE],
    ['a fence after some words', 'Sure, here it is:\n\n~~~\n{"a":1,"b":2}\n~~~', FENCE],
    [
      'a script',
      'var rows = [\n{"a":1},\n{"a":2},\n]',
      'The JSON has an unexpected "v" at line 1, column 1.',
    ],
  ])
    it(`is named: ${name}`, async () =>
      expect(await load(body, type)).to.equal(`The data could not be loaded. ${cause}Try again`));

  it('is not taken for one if it is JSON', async () => {
    expect(await load('"a"\n"b"\n', 'application/x-ndjson')).to.equal('a and b');
    expect(await load('"a"\n')).to.equal('a');
    expect(await load('1\n2\n')).to.equal('1 and 2');
    expect(await load('["a",\n"b"]', 'text/csv')).to.equal('a and b');
  });
});
