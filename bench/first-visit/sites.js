// Builds one small site for each contender, and serves it gzipped on loopback.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.json': 'application/json' };

/** A production build of a script in `pages/`: its files, and the tags that Vite would put in the page. */
export async function bundled(script) {
  const { output } = await build({
    root: import.meta.dirname,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input: join(import.meta.dirname, 'pages', script) } },
  });
  const entry = output.find(({ isEntry }) => isEntry);
  const chunks = new Set([entry]);
  for (const { imports } of chunks)
    for (const chunk of output) if (imports.includes(chunk.fileName)) chunks.add(chunk);
  const tags = [
    `<script type="module" src="/${entry.fileName}"></script>`,
    ...[...chunks].slice(1).map(({ fileName }) => `<link rel="modulepreload" href="/${fileName}">`),
    ...[...entry.viteMetadata.importedCss].map((file) => `<link rel="stylesheet" href="/${file}">`),
  ];
  const files = output.map(({ fileName, code, source }) => [`/${fileName}`, code ?? source]);
  return { head: tags.join(''), files: Object.fromEntries(files) };
}

export function singleFile() {
  const code = readFileSync(join(import.meta.dirname, '../../dist/lit-auto-view.min.js'));
  return { head: '<script type="module" src="/view.js"></script>', files: { '/view.js': code } };
}

/** Serves the page at `/`, and at `/preloading` with a hint that starts the request for the rows at once. */
export async function serve({ head, files }, body, rows) {
  const page = (hint) =>
    `<!doctype html><html lang="en-US"><meta charset="utf-8"><title>Visit</title><link rel="icon" href="data:,">${hint}${head}
    <body style="font: 14px sans-serif"><div id="stage" style="height: 600px">${body}</div>`;
  const all = {
    ...files,
    '/': page(''),
    '/preloading': page('<link rel="preload" href="/rows.json" as="fetch" crossorigin>'),
    '/rows.json': JSON.stringify(rows),
  };
  const zipped = new Map(Object.entries(all).map(([path, text]) => [path, gzipSync(text, { level: 9 })]));
  const server = createServer(({ url }, response) => {
    if (!zipped.has(url)) return response.writeHead(404).end();
    const headers = { 'content-type': TYPES[extname(url)] ?? 'text/html', 'content-encoding': 'gzip' };
    response.writeHead(200, { ...headers, 'content-length': zipped.get(url).length }).end(zipped.get(url));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}
