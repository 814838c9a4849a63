import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import vue from '@vitejs/plugin-vue';
import { compile as compileSvelte } from 'svelte/compiler';
import { build } from 'vite';
import { browse, expectTexts, press } from './support/browser.js';
import { projectWith, ROOT, run } from './support/project.js';

const project = projectWith(
  'react',
  'react-dom',
  '@types/react',
  '@types/react-dom',
  'vue',
  'svelte',
  '@angular/compiler',
  '@angular/core',
  '@angular/platform-browser',
  '@lit-labs/ssr',
  '@lit-labs/ssr-client',
);
const open = await browse(project.folder);
const BUNDLER = {
  module: 'esnext',
  moduleResolution: 'bundler',
  skipLibCheck: true,
  noUncheckedSideEffectImports: false,
};

const svelte = {
  name: 'svelte',
  transform: (source, filename) =>
    filename.endsWith('.svelte') ? compileSvelte(source, { filename }).js : undefined,
};

/** Angular's own packages are published half compiled, and its compiler finishes them in the page. */
const ANGULAR_ENTRY = `import '@angular/compiler'; import './out/main.js';`;

async function openApp(name, entry, markup = '') {
  project.write(
    `${name}/index.html`,
    `<!doctype html><html lang="en-US"><meta charset="utf-8"><div id="app">${markup}</div><script type="module" src="./${entry}"></script>`,
  );
  const plugins = [
    svelte,
    vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('x-') } } }),
  ];
  await build({ root: join(project.folder, name), base: './', logLevel: 'error', plugins });
  return open(`/${name}/dist/`);
}

async function expectSorting(page) {
  await expectTexts(page, 'x-table-for', 'td', ['48,213', '5']);
  await press(page, 'x-table-for >>> th button');
  await expectTexts(page, 'x-table-for', 'td', ['5', '48,213']);
  await expectTexts(page, 'output', '', ['ascending']);
  assert.deepEqual(page.errors, []);
}

for (const [name, entry, compiler] of [
  ['lit', 'main.ts'],
  ['react', 'main.tsx'],
  ['vue', 'main.ts', 'vue-tsc'],
]) {
  test(`a ${name} app compiles, shows rows and hears events`, async () => {
    project.copy(`apps/${name}`, name);
    assert.equal(
      project.compile(name, { ...BUNDLER, jsx: name === 'vue' ? 'preserve' : 'react-jsx' }, compiler),
      '',
    );
    const page = await openApp(name, entry);
    if (name === 'lit') await expectTexts(page, 'my-app', 'td', ['$48,213.00', '$5.00']);
    await expectSorting(page);
  });
}

test('a svelte app compiles, shows rows and hears events, and only its mistakes are refused', async () => {
  project.copy('apps/svelte', 'svelte');
  project.write('svelte/Wrong.svelte', '<script lang="ts"></script><x-view as="curency"></x-view>');
  assert.throws(
    () => project.compile('svelte', BUNDLER, 'svelte-check'),
    /ERROR "Wrong.svelte".*curency[^]* 1 ERRORS/,
  );
  await expectSorting(await openApp('svelte', 'main.ts'));
});

test('an angular app compiles, shows rows and hears events', async () => {
  project.copy('apps/angular', 'angular');
  assert.equal(project.compile('angular', { ...BUNDLER, noEmit: false, outDir: 'out' }, 'ngc'), '');
  project.write('angular/entry.js', ANGULAR_ENTRY);
  await expectSorting(await openApp('angular', 'entry.js'));
});

test('angular knows the types of events', () => {
  const app = readFileSync(join(import.meta.dirname, 'apps/angular/main.ts'), 'utf8');
  project.write('angular-wrong/main.ts', app.replace('detail.sort', 'detail.srot'));
  assert.throws(() => project.compile('angular-wrong', BUNDLER, 'ngc'), /'srot' does not exist/);
});

test("the frameworks' types have every element, property and event of the manifest, and nothing else", () => {
  const [{ declarations }] = JSON.parse(readFileSync(join(ROOT, 'custom-elements.json'), 'utf8')).modules;
  const union = (names) => names.map((name) => `'${name}'`).join(' | ');
  const same = (type, names) => `same<${type}, ${union(names)}>({});`;
  const properties = ({ members }) =>
    // Each framework has its own type for `hidden`, which all elements share.
    members
      .filter(({ kind, name, readonly }) => kind === 'field' && !readonly && name !== 'hidden')
      .map(({ name }) => name);
  project.write(
    'props/main.ts',
    [
      `import type { EventName, Props, Tag } from '../node_modules/lit-auto-view/types/props.js';`,
      'declare function same<A extends PropertyKey, B extends PropertyKey>(differences: Record<Exclude<A, B> | Exclude<B, A>, 1>): void;',
      same(
        'Tag',
        declarations.map(({ tagName }) => tagName),
      ),
      same(
        'EventName',
        declarations.flatMap(({ events = [] }) => events.map(({ name }) => name)),
      ),
      ...declarations.map((element) => same(`keyof Props<'${element.tagName}'>`, properties(element))),
    ].join('\n'),
  );
  assert.equal(project.compile('props', BUNDLER), '');
});

test('the single file works on a plain page, and keeps properties that were set before it loaded', async () => {
  project.write(
    'plain.html',
    `<!doctype html><html lang="de"><x-view-provider><x-view></x-view></x-view-provider><x-table-for></x-table-for><p></p>
    <script>
      Object.assign(document.querySelector('x-table-for'), { rows: [{ n: 2 }, { n: 12345.5 }], sort: [{ field: 'n', direction: 'descending' }] });
      document.querySelector('x-view-provider').resource = true;
    </script>
    <script type="module">
      import { html, render, view } from '/node_modules/lit-auto-view/dist/lit-auto-view.min.js';
      import '/node_modules/lit-auto-view/dist/lit-auto-view.min.js?second-copy';
      render(html\`<b>\${view(false)}</b>\`, document.querySelector('p'));
    </script>`,
  );
  const page = await open('/plain.html');
  await expectTexts(page, 'x-table-for', 'td', ['12.345,5', '2']);
  await expectTexts(page, 'x-view', '', ['Ja']);
  await expectTexts(page, 'p', 'b', ['Nein']);
  assert.deepEqual(page.errors, []);
});

test('a server renders requests in their own languages, and the browser hydrates the same nodes', async () => {
  project.copy('apps/ssr', 'ssr');
  const [german, japanese, germanAgain] = JSON.parse(run('node', ['ssr/server.js'], project.folder));
  const text = (markup) => markup.replace(/<!--.*?-->/g, '');
  assert.equal(german, germanAgain);
  assert.match(
    text(german),
    /<p title="01\.03\.2024, 19:30">Ja <span class="n">12\.345,5<\/span>.*vor 3 Tagen.*<b>bold<\/b>/,
  );
  assert.match(text(japanese), /はい.*12,345\.5/);
  assert.doesNotMatch(japanese, /Ja|Tagen/);

  const page = await openApp('ssr', 'main.js', german);
  assert.deepEqual([page.errors, await page.evaluate(() => window.kept)], [[], true]);
  await page.evaluate(() => window.viewer.configure({ locale: 'nl' }));
  await expectTexts(page, '#app', 'td[data-field=tags]', ['a en -1']);
  assert.ok(await page.evaluate(() => window.before.includes(document.querySelector('td[data-field=tags]'))));
});
