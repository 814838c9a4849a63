import { rmSync } from 'node:fs';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { compactCode } from './scripts/compact-code.js';
import { eagerFunctions } from './scripts/eager-functions.js';
import { packLocales } from './scripts/pack-locales.js';

const clean = { name: 'clean', buildStart: () => rmSync('dist', { recursive: true, force: true }) };

/** Writes `viewStyles` as a style sheet, so that the two cannot differ. */
const styleSheet = {
  name: 'style-sheet',
  transform(code, id) {
    if (!id.replaceAll('\\', '/').endsWith('src/lit/styles.ts')) return;
    const source = /css ?`\n([^`]*)`/.exec(code)[1].replace(/^ {2}/gm, '');
    this.emitFile({ type: 'asset', fileName: 'styles.css', source });
  },
};

/** Has Chromium compile the file on another thread as it downloads, and not each function at its first call. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

export default [
  {
    input: [
      'src/index.ts',
      'src/lean.ts',
      'src/formatters/index.ts',
      'src/elements/index.ts',
      'src/presenters/index.ts',
      'src/bundle.ts',
    ],
    external: /^(lit|@lit\/context|i18next|dompurify)(\/|$)/,
    // In a circle, a module could call a function that `eagerFunctions` has not yet given its value.
    onLog: (level, log, report) => report(log.code === 'CIRCULAR_DEPENDENCY' ? 'error' : level, log),
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src' },
    plugins: [
      clean,
      packLocales,
      json({ preferConst: true, namedExports: false }),
      typescript({ noEmitOnError: true, declaration: true, outDir: 'dist', rootDir: 'src' }),
      styleSheet,
      compactCode,
      eagerFunctions,
    ],
  },
  {
    input: 'dist/bundle.js',
    output: { file: 'dist/lit-auto-view.min.js', inlineDynamicImports: true },
    plugins: [
      nodeResolve({ browser: true }),
      compactCode,
      terser({ ecma: 2022, module: true, compress: { passes: 2 }, format: { preamble: COMPILE_HINT } }),
    ],
  },
];
