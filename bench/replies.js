// Large replies for the loading job, served by the benchmark's own server.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { makeRows } from './data.js';

const SHAPES = {
  array: (rows) => `[${rows.join(',')}]`,
  envelope: (rows) => `{"result":{"data":{"items":[${rows.join(',')}]}},"total":${rows.length}}`,
  keyed: (rows) => `{${rows.map((row, at) => `"row-${at}":${row}`).join(',')}}`,
  lines: (rows) => rows.join('\n'),
};

function replyFor(query) {
  const prefix = query.get('ids') === 'long' ? '"id":12345678901234567' : '"id":';
  const rows = makeRows(+query.get('rows')).map((row) => JSON.stringify(row).replace('"id":', prefix));
  return Buffer.from(SHAPES[query.get('shape')](rows));
}

const dataset = ({ url }, response) =>
  response.end(readFileSync(new URL(`../node_modules/vega-datasets/data/${basename(url)}`, import.meta.url)));

/** A Vite plugin that answers `/reply?shape=array&ids=long&rows=1000` and `/vega/movies.json`. */
export function replies() {
  const latest = new Map();
  const answer = ({ url }, response) => {
    // One reply is measured against one other at a time.
    if (!latest.has(url) && latest.size > 1) latest.delete(latest.keys().next().value);
    if (!latest.has(url)) latest.set(url, replyFor(new URLSearchParams(url.split('?')[1])));
    const body = latest.get(url);
    response.writeHead(200, {
      'content-type': 'application/json',
      'content-length': body.length,
      'cache-control': 'no-store',
    });
    response.end(body);
  };
  return {
    name: 'replies',
    configurePreviewServer: (server) => void server.middlewares.use('/reply', answer).use('/vega', dataset),
  };
}
