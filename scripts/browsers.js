import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const onPath = (...names) =>
  names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));

const CHROMES = [
  ...onPath('google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'),
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...[process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA]
    .filter(Boolean)
    .map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
];
const FIREFOXES = [...onPath('firefox', 'firefox-esr'), '/Applications/Firefox.app/Contents/MacOS/firefox'];

/** Puppeteer's launch options for `CHROME_PATH`, else an installed Chrome, else the one from npm. */
export async function chromium(...flags) {
  const args = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--no-first-run',
    '--accept-lang=en-US',
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ...flags,
  ];
  const installed = process.env.CHROME_PATH || CHROMES.find(existsSync);
  if (installed) return { executablePath: installed, headless: true, args };
  // The package's own `args` turn web security off, which would make the safety tests meaningless.
  const { default: packaged } = await import('@sparticuz/chromium');
  return { executablePath: await packaged.executablePath(), headless: 'shell', args };
}

/** Puppeteer's launch options for `FIREFOX_PATH`, else an installed Firefox. */
export function firefox() {
  const executablePath = process.env.FIREFOX_PATH || FIREFOXES.find(existsSync);
  if (!executablePath) throw new Error('Firefox was not found. Install it, or set FIREFOX_PATH.');
  return {
    browser: 'firefox',
    executablePath,
    headless: true,
    args: [],
    extraPrefsFirefox: { 'intl.accept_languages': 'en-US' },
  };
}

/** The browser the tests run in: Chromium, unless `TEST_BROWSER` is `firefox`. */
export const testBrowser = (...chromiumFlags) =>
  process.env.TEST_BROWSER === 'firefox' ? firefox() : chromium(...chromiumFlags);
