import { rmSync } from 'node:fs';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { packLocales } from './scripts/pack-locales.js';

const clean = { name: 'clean', buildStart: () => rmSync('dist', { recursive: true, force: true }) };

/** Drops the comments and white space of `css` literals, which a minifier must otherwise keep. */
const compactStyles = {
  name: 'compact-styles',
  transform: (code) => ({
    code: code.replace(/\bcss ?`([^`]*)`/g, (_, styles) => {
      const compact = styles
        .replace(/\/\*[^]*?\*\//g, '')
        .replace(/\s+/g, ' ')
        .replace(/ ?([{};]) ?/g, '$1')
        .replace(/([:,]) /g, '$1');
      return `css\`${compact.replaceAll(';}', '}').trim()}\``;
    }),
    map: null,
  }),
};

/** Writes `viewStyles` as a style sheet, so that the two cannot differ. */
const styleSheet = {
  name: 'style-sheet',
  transform(code, id) {
    if (!id.replaceAll('\\', '/').endsWith('src/lit/styles.ts')) return;
    const source = /css ?`\n([^`]*)`/.exec(code)[1].replace(/^ {2}/gm, '');
    this.emitFile({ type: 'asset', fileName: 'styles.css', source });
  },
};

/** Writes `const` as `let`, which is shorter, and lets the minifier join neighbouring declarations. */
const shortDeclarations = {
  name: 'short-declarations',
  renderChunk(code) {
    const characters = code.split('');
    const visit = (node) => {
      // The padding keeps every later position valid.
      if (node.type === 'VariableDeclaration' && node.kind === 'const')
        [...'let  '].forEach((character, at) => (characters[node.start + at] = character));
      for (const child of Object.values(node)) if (child && typeof child === 'object') visit(child);
    };
    visit(this.parse(code));
    return characters.join('');
  },
};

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
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src' },
    plugins: [
      clean,
      json({ preferConst: true, namedExports: false }),
      typescript({ noEmitOnError: true, declaration: true, outDir: 'dist', rootDir: 'src' }),
      styleSheet,
      compactStyles,
    ],
  },
  {
    input: 'dist/bundle.js',
    output: { file: 'dist/lit-auto-view.min.js', inlineDynamicImports: true },
    plugins: [
      packLocales,
      nodeResolve({ browser: true }),
      shortDeclarations,
      terser({ ecma: 2022, module: true, compress: { passes: 2 } }),
    ],
  },
];
