// Measures the built package, minified and gzipped. `limit` is the aim. The check fails above
// `ceiling`, which is higher only where the limit is not met, and keeps that size from growing.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';

async function minified(input, external) {
  const bundle = await rollup({ input: resolve(input), external, plugins: [nodeResolve({ browser: true })] });
  const { output } = await bundle.generate({
    inlineDynamicImports: true,
    plugins: [terser({ ecma: 2022, module: true, compress: { passes: 2 } })],
  });
  return output[0].code;
}

const isLit = (id) => /^lit(?:\/|$)/.test(id);
const isLocaleOrDependency = (id) => !/^[./]|^\w:/.test(id) || id.endsWith('.json.js');

const SUBJECTS = [
  {
    name: 'the lean app, besides Lit',
    code: () => minified('test/node/apps/lean/main.js', isLit),
    limit: 30_000,
    ceiling: 30_000,
  },
  {
    name: 'the main entry, our code',
    code: () => minified('dist/index.js', isLocaleOrDependency),
    limit: 66_000,
    ceiling: 83_000,
  },
  {
    name: 'the single file',
    code: () => readFileSync('dist/lit-auto-view.min.js'),
    limit: 195_000,
    ceiling: 223_000,
  },
];

const sizes = {};
for (const { name, code, limit, ceiling } of SUBJECTS) {
  const bytes = gzipSync(await code(), { level: 9 }).length;
  sizes[name] = { bytes, limit, met: bytes <= limit, ceiling };
  if (bytes > ceiling) process.exitCode = 1;
}
console.table(sizes);
