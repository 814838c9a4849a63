// Measures the built package, minified and gzipped, and fails if a size is above its ceiling.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';

/** The files that a bundle of `input` loads before any `import()`. */
async function firstFiles(input, options) {
  const bundle = await rollup({
    input: resolve(input),
    plugins: [nodeResolve({ browser: true })],
    ...options,
  });
  const { output } = await bundle.generate({
    plugins: [terser({ ecma: 2022, module: true, compress: { passes: 2 } })],
  });
  const chunks = new Set([output[0]]);
  for (const { imports } of chunks)
    for (const chunk of output) if (imports.includes(chunk.fileName)) chunks.add(chunk);
  return Array.from(chunks, ({ code }) => code);
}

const isLit = (id) => /^lit(?:\/|$)/.test(id);
const isLocaleOrDependency = (id) => !/^[./]|^\w:/.test(id) || /(?:\.json|\/locales)\.js$/.test(id);

const SUBJECTS = [
  {
    name: 'the elements, until an English table is painted',
    files: () => firstFiles('dist/elements/index.js', { preserveEntrySignatures: false }),
    ceiling: 115_000,
  },
  {
    name: 'the lean app, besides Lit',
    files: () => firstFiles('test/node/apps/lean/main.js', { external: isLit }),
    ceiling: 30_000,
  },
  {
    name: 'the main entry, our code',
    files: () => firstFiles('dist/index.js', { external: isLocaleOrDependency }),
    ceiling: 83_000,
  },
  {
    name: 'the single file',
    files: () => [readFileSync('dist/lit-auto-view.min.js')],
    ceiling: 230_000,
  },
];

const sizes = {};
for (const { name, files, ceiling } of SUBJECTS) {
  const bytes = (await files()).reduce((sum, code) => sum + gzipSync(code, { level: 9 }).length, 0);
  sizes[name] = { bytes, ceiling };
  if (bytes > ceiling) process.exitCode = 1;
}
console.table(sizes);
