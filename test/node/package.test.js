import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'vite';
import { bin, projectWith, ROOT, run } from './support/project.js';

const project = projectWith();
const evaluate = (code) => JSON.parse(run('node', ['--input-type=module', '-e', code], project.folder));
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => readFileSync(join(folder, name), 'utf8'));

test('each entry imports in plain Node, and exports only its public names', () => {
  const names = evaluate(
    `console.log(JSON.stringify(await Promise.all(['', '/lean', '/elements', '/presenters'].map(async (entry) => Object.keys(await import('lit-auto-view' + entry))))))`,
  );
  assert.deepEqual(names, [
    'ViewError addRule configure createViewer defineFormatter definitionListFor explain tableFor view viewField viewStyles viewText'.split(
      ' ',
    ),
    ['ViewError', 'createViewer'],
    [],
    ['definePresenter', 'includesOf', 'present', 'serialize'],
  ]);
});

test('viewText needs no DOM, Temporal or Intl.DurationFormat, and leaves nothing running', () => {
  const texts = evaluate(`import { viewText } from 'lit-auto-view';
    const calls = [[1999, 'size'], ['2024-03-01T18:30:00Z'], [5400000, 'duration'], [Date.now(), 'relative'], ['<b>x</b>', 'html'], [[{ on: true }]]];
    console.log(JSON.stringify(calls.map((call) => viewText(...call))));`);
  assert.deepEqual(texts, ['2 kB', 'Mar 1, 2024, 10:30 AM', '1 hr, 30 min', 'now', '<b>x</b>', 'On\nYes']);
});

test('an app that uses no presenters or elements ships none of their code', async () => {
  project.write('app/main.js', `import { view } from 'lit-auto-view'; console.log(view(1));`);
  const { output } = await build({
    root: project.folder,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input: join(project.folder, 'app/main.js') } },
  });
  const folders = new Set(output[0].moduleIds.map((id) => /lit-auto-view\/dist\/(\w+)\//.exec(id)?.[1]));
  assert.deepEqual(
    ['dispatch', 'presenters', 'elements', 'rows'].map((folder) => folders.has(folder)),
    [true, false, false, false],
  );
});

test('publint and attw find nothing', () => {
  assert.match(run(bin('publint'), ['run', '--strict', project.tarball]), /All good/);
  assert.match(
    run(bin('attw'), [
      project.tarball,
      '--profile',
      'esm-only',
      '--entrypoints',
      '.',
      'lean',
      'formatters',
      'elements',
      'presenters',
      '--format',
      'ascii',
    ]),
    /node16 \(from ESM\): (OK|🟢)/,
  );
});

test('the types keep their promises, and have no any', () => {
  project.copy('types', 'types');
  assert.equal(project.compile('types'), '');
  const declarations = filesIn(join(project.folder, 'node_modules/lit-auto-view/dist'), '.d.ts').join('\n');
  assert.doesNotMatch(declarations.replace(/\/\*[^]*?\*\//g, ''), /\bany\b(?!-)/);
});

/** For each entry, what to import and a statement that takes a formatter's options. */
const USES = {
  '': ['{ view }', (options) => `view(1, { ${options} });`],
  '/lean': ['{ createViewer }', (options) => `createViewer().view(1, { ${options} });`],
  '/elements': [
    '{}',
    (options) => `document.createElement('x-table-for').fields = [{ name: 'a', ${options} }];`,
  ],
  '/presenters': [
    '{ definePresenter }',
    (options) => `definePresenter({ for: 'A', fields: { a: { ${options} } } });`,
  ],
};

for (const [entry, [names, use]] of Object.entries(USES))
  test(`lit-auto-view${entry} alone types the formatters, and takes an app's own`, () => {
    const wrong = (options) => `// @ts-expect-error\n${use(options)}`;
    const start = `import ${names} from 'lit-auto-view${entry}';`;
    const builtIn = [
      use(`as: 'currency', currency: 'EUR'`),
      use(`as: 'file_link'`),
      wrong(`as: 'json', indent: 'a'`),
    ];
    project.write('alone/main.ts', [start, ...builtIn, wrong(`as: 'stars'`)].join('\n'));
    assert.equal(project.compile('alone'), '');
    const merged = `import type {} from 'lit-auto-view';
      declare module 'lit-auto-view' { interface Formatters { stars: { outOf?: number } } }`;
    const own = [use(`as: 'stars', outOf: 5`), wrong(`as: 'stars', outOf: 'a'`)];
    project.write('alone/main.ts', [start, merged, ...builtIn, ...own].join('\n'));
    assert.equal(project.compile('alone', { skipLibCheck: true }), '');
  });

const installed = join(project.folder, 'node_modules/lit-auto-view');
const [{ declarations }] = JSON.parse(readFileSync(join(installed, 'custom-elements.json'), 'utf8')).modules;

/** The ways in which the source gives parts. Each captures an expression, whose strings are the names. */
const PART_FORMS = {
  attribute: /\bpart=("[^"]+")/g,
  property: /\bparts?: (?:[^'\n]+ \? )?('[^']+'(?: : '[^']+')?)/g,
  markerKind: /\bkind: ('pending'.*),/g,
};

function partsIn(source) {
  const expressions = Object.values(PART_FORMS).flatMap((form) =>
    Array.from(source.matchAll(form), (match) => match[1]),
  );
  return [...new Set(expressions.join(' ').match(/[\w-]+/g))].sort();
}

test("the installed README's links lead to files", () => {
  const links = readFileSync(join(installed, 'README.md'), 'utf8').match(/(?<=\]\()(?!\w+:)[^)#]+/g);
  assert.ok(links.some((link) => link.startsWith('docs/')));
  assert.deepEqual(
    links.filter((link) => !existsSync(join(installed, link))),
    [],
  );
});

test('the manifest lists each name once, and no member that the declarations hide', () => {
  const declared = filesIn(join(installed, 'dist/elements'), '.d.ts').join('\n');
  for (const element of declarations) {
    for (const list of Object.values(element).filter(Array.isArray))
      assert.equal(new Set(list.map(({ name }) => name)).size, list.length, element.tagName);
    for (const { name } of element.members)
      assert.match(declared, new RegExp(`^ +(readonly |get )?${name}[?:(]`, 'm'), name);
  }
});

test('the manifest and the docs name every element, attribute, part and CSS property', () => {
  const listed = (key) =>
    [...new Set(declarations.flatMap((element) => element[key] ?? []).map(({ name }) => name))].sort();
  const source = filesIn(join(ROOT, 'src'), '.ts').join('\n');
  const used = (pattern) => [...new Set(Array.from(source.matchAll(pattern), (match) => match[1]))].sort();
  assert.equal(declarations.length, 6);
  assert.deepEqual(listed('cssParts'), partsIn(source));
  assert.deepEqual(listed('cssProperties'), used(/var\((--view-[\w-]+)/g));
  const docs = filesIn(join(ROOT, 'docs'), '.md').join('\n');
  assert.deepEqual(
    ['attributes', 'events', 'cssParts', 'cssProperties']
      .flatMap(listed)
      .filter((name) => !docs.includes(`\`${name}\``) && !docs.includes(`::part(${name})`)),
    [],
  );
});
