import assert from 'node:assert/strict';
import { copyFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { build } from 'vite';
import { browse } from './support/browser.js';
import { projectWith, ROOT, run } from './support/project.js';

const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');
const blocks = pages.flatMap((page) =>
  Array.from(textOf(page).matchAll(/^```([\w-]*)\n([^]*?)^```/gm), ([, language, code], at) => ({
    language,
    code,
    name: `${page.replace(/\W/g, '-')}-${at}`,
  })),
);
const blocksIn = (...languages) => blocks.filter(({ language }) => languages.includes(language));

const project = projectWith('react', '@types/react', 'vue', '@lit-labs/ssr', 'vitest');
const open = await browse(project.folder);
project.copy('support/examples', 'docs');

test('every code block is of a kind that is checked', () => {
  // The `http` block is the header that csp.test.js serves, and frameworks.test.js builds apps like the last two.
  assert.equal(
    blocksIn('ts', 'tsx', 'vue', 'html', 'css', 'sh', 'http', 'svelte', 'angular-ts').length,
    blocks.length,
  );
});

test('the scripts compile, and give the results they show', () => {
  const scripts = blocksIn('ts', 'tsx', 'vue');
  for (const { name, language, code } of scripts) {
    const checked = code.replace(
      /^(.*); \/\/ → (.*)$/gm,
      (_, call, result) => `expectResult(${call}, ${JSON.stringify(result)});`,
    );
    assert.doesNotMatch(checked, /→/, name);
    project.write(
      `docs/${name}.${language}`,
      language === 'vue' ? code : `import './context.js';\n${checked}`,
    );
  }
  const options = { module: 'esnext', moduleResolution: 'bundler', jsx: 'preserve', skipLibCheck: true };
  assert.equal(project.compile('docs', options, 'vue-tsc'), '');
  project.compile('docs', { ...options, noEmit: false, noCheck: true });
  for (const { name } of scripts.filter(({ code }) => code.includes('→')))
    run('node', [`docs/${name}.js`], project.folder);
});

test('the README’s first example runs in a browser', async () => {
  project.write('readme/main.ts', blocksIn('ts')[0].code);
  project.write(
    'readme/index.html',
    '<!doctype html><html lang="en"><script type="module" src="./main.ts"></script>',
  );
  await build({ root: join(project.folder, 'readme'), base: './', logLevel: 'error' });
  const page = await open('/readme/dist/');
  assert.deepEqual(await page.$$eval('h1, td', (nodes) => nodes.map((node) => node.textContent)), [
    'Mar 1, 2024',
    '48213',
    'Mar 1, 2024, 10:30 AM',
    'Depot',
    'Yes',
  ]);
});

test('the markup shows data, with no error', async () => {
  copyFileSync(
    join(project.folder, 'node_modules/lit-auto-view/dist/lit-auto-view.min.js'),
    join(project.folder, 'lit-auto-view.min.js'),
  );
  project.write(
    'api/posts.json',
    JSON.stringify([{ id: 1, title: 'Spring sale', price: 19.99, author: { name: 'Ada' } }]),
  );
  project.write('api/orders', JSON.stringify({ results: [{ id: 1, title: 'Spring sale' }], next: null }));
  const styles = blocksIn('css')
    .map(({ code }) => code)
    .join('');
  for (const { name, code } of blocksIn('html')) {
    const loader = code.includes('min.js')
      ? ''
      : '<script type="module" src="lit-auto-view.min.js"></script>';
    project.write(`${name}.html`, `<!doctype html><html lang="en"><style>${styles}</style>${loader}${code}`);
    const page = await open(`/${name}.html`);
    await page.waitForFunction(() =>
      [...document.querySelectorAll('x-view, x-table-for, x-definition-list-for')].every(({ shadowRoot }) =>
        /Spring sale|19,99/.test(shadowRoot?.textContent),
      ),
    );
    if (code.includes('<x-explorer')) await page.locator('x-explorer >>> ::-p-text(Spring sale)').wait();
    if (code.includes('<x-table-for'))
      assert.equal(
        await page.$eval('x-table-for >>> th', (heading) => getComputedStyle(heading).textTransform),
        'uppercase',
      );
    assert.deepEqual(page.errors, []);
    await page.close();
  }
});

test('the commands and links lead somewhere', () => {
  const { scripts } = JSON.parse(textOf('package.json'));
  for (const { code } of blocksIn('sh')) {
    for (const [, script] of code.matchAll(/npm (?:run )?([\w:]+)/g))
      assert.ok(script === 'ci' || scripts[script], script);
  }
  for (const page of pages) {
    for (const [link, file, anchor] of textOf(page).matchAll(/\]\((?!https:)([\w./-]*)(?:#([\w-]+))?\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      assert.ok(existsSync(join(ROOT, target)), `${page}: ${link}`);
      if (anchor)
        assert.match(
          textOf(target),
          new RegExp(`^#+ ${anchor.replaceAll('-', ' ')}$`, 'im'),
          `${page}: ${link}`,
        );
    }
  }
});
