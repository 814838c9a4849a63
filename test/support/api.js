import { setTimeout as wait } from 'node:timers/promises';

const TOTAL = 10_000;

/** Rows 1 to 10,000, sorted, searched and cut to a page as a server would. */
function page({ offset, limit, sort, search, most = Infinity }) {
  let rows = Array.from({ length: TOTAL }, (_, index) => ({ id: index + 1, name: `row ${index + 1}` }));
  if (search) rows = rows.filter(({ name }) => name.includes(search));
  if (sort === 'descending') rows.reverse();
  return { rows: rows.slice(+offset, +offset + Math.min(limit, most)), total: rows.length };
}

const visits = new Map();

/** A page with the number of requests for this `key`. The `first` reply may be another. */
function visit({ key, next, first }) {
  const count = (visits.get(key) ?? 0) + 1;
  visits.set(key, count);
  return (count === 1 && first) || JSON.stringify({ data: [{ visit: count }], next });
}

/**
 * Middleware that gives the browser tests a real HTTP server. `/api/reply` sends back the bytes in
 * `hex`, and `/api/rows` a page of rows; both take `delay`, `status` and `headers`. `/api/redirect` leads `to`
 * a URL. `/api/visits` counts its requests, and has only the `headers` that it is given.
 */
export function testApi() {
  return async (context, next) => {
    if (!context.path.startsWith('/api/')) return next();
    if (context.path === '/api/redirect') return context.redirect(context.query.to);
    const headers = JSON.parse(context.query.headers ?? '{}');
    if (context.path === '/api/visits') {
      context.body = visit(context.query);
      return context.set(headers);
    }
    const { delay = 0, status = 200, type = 'application/json', hex = '' } = context.query;
    await wait(+delay);
    context.body =
      context.path === '/api/rows' ? JSON.stringify(page(context.query)) : Buffer.from(hex, 'hex');
    context.status = +status;
    context.set({ 'content-type': type, 'cache-control': 'no-store', ...headers });
  };
}
