import { esbuildPlugin } from '@web/dev-server-esbuild';

export const ENTRIES = {
  'lit-auto-view': '/src/index.ts',
  'lit-auto-view/lean': '/src/lean.ts',
  'lit-auto-view/formatters': '/src/formatters/index.ts',
  'lit-auto-view/elements': '/src/elements/index.ts',
  'lit-auto-view/presenters': '/src/presenters/index.ts',
};

/** Server settings that let the demo and the tests import the package by name, with no build. */
export const serveSource = {
  nodeResolve: true,
  mimeTypes: { 'locales/*.json': 'js' },
  plugins: [
    { name: 'package-entries', resolveImport: ({ source }) => ENTRIES[source] },
    {
      name: 'locale-modules',
      transform: ({ path, body }) =>
        /^\/locales\/.*\.json$/.test(path) ? `export default ${body}` : undefined,
    },
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
  ],
};
