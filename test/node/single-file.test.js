import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { browse } from './support/browser.js';
import { projectWith, ROOT } from './support/project.js';

const project = projectWith();
const open = await browse(project.folder);

test('the single file unpacks the words of every language', async () => {
  project.write('index.html', '<!doctype html><html lang="en">');
  const page = await open('/');
  for (const file of readdirSync(join(ROOT, 'locales'))) {
    const unpacked = await page.evaluate(
      async (locale) => {
        const { createViewer } = await import('/node_modules/lit-auto-view/dist/lit-auto-view.min.js');
        const words = { prepare: (_, { lookUp }) => ({ text: (key) => JSON.stringify(lookUp(key)) }) };
        return JSON.parse(createViewer({ locale, formatters: { words } }).viewText('table', 'words'));
      },
      file.replace('.json', ''),
    );
    assert.deepEqual(unpacked, JSON.parse(readFileSync(join(ROOT, 'locales', file), 'utf8')).table, file);
  }
});
