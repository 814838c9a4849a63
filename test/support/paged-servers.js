import { once } from 'node:events';
import { createServer } from 'node:http';

/** A `json-server` with 234 orders, which wants a key, and a second origin that lists what it is asked. */
async function start() {
  const { default: jsonServer } = await import('json-server');
  const orders = Array.from({ length: 234 }, (_, at) => ({ id: at + 1, item: `item ${at + 1}` }));
  const api = jsonServer
    .create()
    .use(jsonServer.defaults({ logger: false }))
    .use((request, response, next) => (request.get('x-api-key') ? next() : response.sendStatus(401)))
    .get('/moved', (request, response) => response.redirect(request.query.to))
    .use(jsonServer.router({ orders }));
  const asked = [];
  const other = (request, response) => {
    response.setHeader('access-control-allow-origin', '*').setHeader('access-control-allow-headers', '*');
    if (request.url !== '/asked') asked.push(request.url);
    response.end(JSON.stringify(request.url === '/asked' ? asked.splice(0) : [{ id: 0 }]));
  };
  const servers = [api, other].map((listener) => createServer(listener).listen(0, '127.0.0.1').unref());
  await Promise.all(servers.map((server) => once(server, 'listening')));
  return servers;
}

/** A test runner plugin. Its command `paged-servers` starts both on loopback, and gives their origins. */
export function pagedServers() {
  let started;
  return {
    name: 'paged-servers',
    async executeCommand({ command }) {
      if (command !== 'paged-servers') return undefined;
      return (await (started ??= start())).map((server) => `http://127.0.0.1:${server.address().port}`);
    },
    async serverStop() {
      for (const server of (await started) ?? []) server.close().closeAllConnections();
    },
  };
}
