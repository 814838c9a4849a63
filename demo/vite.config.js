import { join } from 'node:path';
import { ENTRIES } from '../scripts/serve-source.js';

const alias = Object.entries(ENTRIES).map(([name, path]) => ({
  find: new RegExp(`^${name}$`),
  replacement: join(import.meta.dirname, '..', path),
}));

// A relative base lets the files be served from any folder.
export default { base: './', resolve: { alias }, build: { target: 'es2022', cssMinify: false } };
