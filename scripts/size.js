// Measures the built package, minified and gzipped. It is above its goals, so the check that
// fails is the ceiling, which keeps it from growing.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** Everything the main entry exports, without the locales and the dependencies. */
async function mainEntry() {
  const bundle = await rollup({
    input: 'dist/index.js',
    external: (id) => !/^[./]|^dist|^\w:/.test(id) || id.endsWith('.json.js'),
  });
  const { output } = await bundle.generate({
    plugins: [terser({ ecma: 2022, module: true, compress: { passes: 2 } })],
  });
  return output[0].code;
}

const sizes = [
  { file: 'main entry, our code', bytes: gzipped(await mainEntry()), ceiling: 32_000, goal: 20_000 },
  {
    file: 'lit-auto-view.min.js',
    bytes: gzipped(readFileSync('dist/lit-auto-view.min.js')),
    ceiling: 95_000,
    goal: 80_000,
  },
];
console.table(sizes);
if (sizes.some(({ bytes, ceiling }) => bytes > ceiling)) process.exitCode = 1;
