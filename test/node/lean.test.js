import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { build } from 'vite';
import { projectWith, run } from './support/project.js';

const project = projectWith();
project.copy('apps/lean', 'app');
project.write(
  'app/german.js',
  `import de from 'lit-auto-view/locales/de.json';
  import { createViewer } from 'lit-auto-view/lean';
  import { boolean, sentence } from 'lit-auto-view/formatters';
  export const { viewText } = createViewer({ formatters: { boolean, sentence }, locale: 'de', translations: { de }, limits: { items: 1 } });`,
);

project.write(
  'app/totals.js',
  `import { createViewer } from 'lit-auto-view/lean';
  import { number, table } from 'lit-auto-view/formatters';
  const viewer = createViewer({ formatters: { number, table } });
  export const viewText = (rows) => viewer.viewText(rows, { as: 'table', fields: [{ name: 'qty', footer: 'sum' }] });`,
);

/** Each gives the one chunk of an app, with Lit left out. */
const BUNDLERS = {
  async Rollup(input, external) {
    const bundle = await rollup({ input, external, plugins: [nodeResolve({ browser: true }), json()] });
    return (await bundle.generate({})).output[0];
  },
  async Vite(input, external) {
    const rolldownOptions = { input, external, preserveEntrySignatures: 'strict' };
    const options = { root: project.folder, logLevel: 'error', build: { write: false, rolldownOptions } };
    return (await build(options)).output[0];
  },
};

for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
  /** What the app's bundle holds, and the text that it gives for `value`. */
  async function built(name, value) {
    const { code, modules } = await bundle(join(project.folder, `app/${name}.js`), /^lit(\/|$)/);
    const ids = Object.keys(modules).filter((id) => modules[id].renderedLength);
    project.write('app/built.js', code);
    const script = `import { viewText } from './app/built.js'; console.log(viewText(${JSON.stringify(value)}))`;
    return {
      holds: (pattern) => ids.flatMap((id) => pattern.exec(id.replaceAll('\\', '/'))?.[1] ?? []).sort(),
      text: run('node', ['--input-type=module', '-e', script], project.folder).trim(),
    };
  }

  test(`${bundler} gives the lean app only what it asked for`, async () => {
    const { holds, text } = await built('main', [true, 12345.5, '2024-03-01']);
    assert.equal(text, 'Yes, 12,345.5, and Mar 1, 2024');
    assert.deepEqual(holds(/node_modules\/(i18next|dompurify)\//), []);
    assert.deepEqual(holds(/\/locales\/([\w-]+)\.json/), ['en']);
    assert.deepEqual(holds(/\/dist\/(shapes|rows|load|elements|presenters|fields\/guesses)\//), []);
    assert.deepEqual(
      holds(/\/dist\/formatters\/([\w-]+)\.js/),
      'auto boolean compact date datetime fallback guess markup number sentence text'.split(' '),
    );
  });

  test(`${bundler} gives a lean table its footers`, async () => {
    assert.equal((await built('totals', [{ qty: 2 }, { qty: 3 }])).text, 'Qty\n2\n3\n5');
  });

  test(`${bundler} adds one language that is handed in, and no i18next`, async () => {
    const { holds, text } = await built('german', [true, true, true]);
    assert.equal(text, 'Ja und 2 weitere');
    assert.deepEqual(holds(/node_modules\/(i18next|dompurify)\//), []);
    assert.deepEqual(holds(/\/locales\/([\w-]+)\.json/), ['de', 'en']);
  });
}
