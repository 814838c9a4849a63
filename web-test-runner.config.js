import { chromeLauncher, puppeteerCore } from '@web/test-runner-chrome';
import { emulateMediaPlugin, sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { testBrowser } from './scripts/browsers.js';
import { serveSource } from './scripts/serve-source.js';
import { testApi } from './test/support/api.js';
import { pagedServers } from './test/support/paged-servers.js';

// West of Greenwich, where a date read as UTC midnight shows as the day before.
process.env.TZ = 'America/Los_Angeles';

export default {
  ...serveSource,
  files: ['test/**/*.test.js', '!test/node/**'],
  plugins: [
    ...serveSource.plugins,
    sendKeysPlugin(),
    sendMousePlugin(),
    emulateMediaPlugin(),
    pagedServers(),
  ],
  middleware: [testApi()],
  // One page at a time, as a page in the background gets no focus and no animation frames.
  concurrency: 1,
  browsers: [
    chromeLauncher({ puppeteer: puppeteerCore, launchOptions: await testBrowser('--js-flags=--expose-gc') }),
  ],
  // This only ends a test that hangs. A property can take half a minute in Firefox on a slow machine.
  testFramework: { config: { timeout: 90_000 } },
  testsFinishTimeout: 300_000,
  filterBrowserLogs: ({ args }) => !/Lit is in dev mode/.test(args[0]),
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en-US"><title>Tests</title><script type="module" src="${framework}"></script></html>`,
};
