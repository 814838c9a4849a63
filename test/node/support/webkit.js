import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { after } from 'node:test';
import { eventually } from './browser.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts WebKitGTK on a virtual screen, until the test file ends. Puppeteer cannot drive it, so this speaks WebDriver. */
export async function startWebKit() {
  const port = await freePort();
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1280x1024x24', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`],
    {
      // A process group of its own, so that the screen and the browser end with it.
      detached: true,
      stdio: 'ignore',
      env: { ...process.env, TZ: 'America/Los_Angeles' },
    },
  );
  await once(driver, 'spawn').catch((cause) => {
    throw new Error('The WebKit tests need webkit2gtk-driver, xvfb and xauth.', { cause });
  });
  driver.unref();
  const stop = () => driver.exitCode === null && process.kill(-driver.pid);
  process.once('exit', stop);

  async function send(path, body, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  await eventually(() => send('/status'));
  const session = `/session/${(await send('/session', { capabilities: {} })).sessionId}`;
  after(() => send(session, undefined, 'DELETE'));
  const evaluate = (run, ...args) =>
    send(`${session}/execute/sync`, { script: `return (${run})(...arguments)`, args });
  const act = (type, actions) => send(`${session}/actions`, { actions: [{ type, id: type, actions }] });

  return {
    evaluate,
    goto: (url) => send(`${session}/url`, { url }),
    /** Presses, with the mouse, the middle of the element that `find` gives in the page. */
    async click(find, ...args) {
      const middle = `async (...args) => {
        const measure = () => (${find})(...args).getBoundingClientRect();
        const box = measure();
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
        if (JSON.stringify(box) !== JSON.stringify(measure())) throw new Error('The element is still moving.');
        return { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) };
      }`;
      await act('pointer', [
        { type: 'pointerMove', ...(await eventually(() => evaluate(middle, ...args))) },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]);
    },
    type: (text) =>
      act(
        'key',
        [...text].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }))),
      ),
  };
}
