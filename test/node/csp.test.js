import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'vite';
import { browse, expectTexts } from './support/browser.js';
import { projectWith, ROOT } from './support/project.js';

const documented = /^Content-Security-Policy: (.*)$/m.exec(
  readFileSync(join(ROOT, 'docs/safety.md'), 'utf8'),
)[1];
const project = projectWith();
project.write(
  'index.html',
  '<!doctype html><html lang="en"><x-view as="html"></x-view><x-table-for sortable></x-table-for><p></p><script type="module" src="./main.js"></script>',
);
project.write(
  'main.js',
  `import DOMPurify from 'dompurify';
  import { render } from 'lit';
  import { tableFor } from 'lit-auto-view';
  import 'lit-auto-view/elements';
  window.violations = [];
  addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
  DOMPurify.addHook('uponSanitizeElement', (node) => node.nodeType === 3 && (node.data = node.data.toUpperCase()));
  window.appSanitize = () => DOMPurify.sanitize('<a id="a" href="ftp://example.com">app</a>');
  if (location.hash === '#app-first') appSanitize();
  const rows = Array.from({ length: 1000 }, (_, id) => ({ id, at: '2024-03-01', site: 'https://example.com/' }));
  document.querySelector('x-table-for').rows = rows;
  document.querySelector('x-view').value = '<b>ours</b><script>alert(1)</scr' + 'ipt>';
  render(tableFor(rows.slice(0, 2), { attrs: { class: 'mine' } }), document.querySelector('p'));`,
);
await build({ root: project.folder, base: './', logLevel: 'error' });
let policy = documented;
const open = await browse(project.folder, () => ({
  'content-security-policy': policy,
  'cache-control': 'no-store',
}));

for (const order of ['#app-first', '#app-last']) {
  test(`works under the documented policy, beside the app's DOMPurify (${order})`, async () => {
    const page = await open(`/dist/${order}`);
    await expectTexts(page, 'x-view', 'b', ['ours']);
    await expectTexts(page, 'x-table-for', 'td', ['0', 'Mar 1, 2024']);
    await expectTexts(page, 'p', '.mine td', ['0']);
    assert.ok(await page.$eval('x-table-for >>> .scroller', ({ scrollHeight }) => scrollHeight > 20_000));
    assert.deepEqual(await page.evaluate(() => [window.appSanitize(), window.violations]), [
      '<a id="a" href="ftp://example.com">APP</a>',
      [],
    ]);
    assert.deepEqual(page.errors, []);
  });
}

test('shows markup as text when its policy is not allowed', async (context) => {
  policy = documented.replace(' lit-auto-view', '');
  const page = await open('/dist/');
  if (!(await page.evaluate(() => 'trustedTypes' in window)))
    return context.skip('This browser has no Trusted Types.');
  await expectTexts(page, 'x-view', '', ['<b>ours</b><script>alert(1)</script>']);
});
