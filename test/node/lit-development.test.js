import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';

const urlOf = (path) => JSON.stringify(new URL(path, import.meta.url));

/** What a script prints when it runs with Lit's development build. */
function printed(script) {
  const source = `await (await import(${urlOf('./support/test-dom.js')})).installJsdom();
    const { html, render } = await import('lit');
    const holder = document.createElement('div');
    ${script}`;
  const options = ['--conditions=development', '--input-type=module', '--eval', source];
  return execFileSync(process.execPath, options, { encoding: 'utf8', stdio: 'pipe' }).trim();
}

test("the cells of a table pass through Lit's sanitizer", () => {
  const script = `const { tableFor } = await import(${urlOf('../../dist/index.js')});
    render.setSanitizer(() => (value) => (value === 'Nut' ? 'Checked' : value));
    render(tableFor([{ name: 'Nut' }]), holder);
    console.log(holder.querySelector('td').textContent);`;
  assert.equal(printed(script), 'Checked');
});

test('a view of the single file says why it cannot be drawn', () => {
  const script = `const { view } = await import(${urlOf('../../dist/lit-auto-view.min.js')});
    try { render(html\`\${view(1)}\`, holder); } catch (error) { console.log(error.message); }`;
  assert.match(printed(script), /^A development build of Lit cannot draw this view/);
});
