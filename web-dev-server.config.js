import { serveSource } from './scripts/serve-source.js';

export default {
  ...serveSource,
  hostname: 'localhost',
  watch: true,
  middleware: [(context, next) => (context.path === '/' ? context.redirect('/demo/') : next())],
};
