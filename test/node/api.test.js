import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { compare } from '../../scripts/api/compare.js';
import { describe } from '../../scripts/api/describe.js';

const root = mkdtempSync(join(tmpdir(), 'api-'));
after(() => rmSync(root, { recursive: true }));

const PACKAGE = {
  'package.json': JSON.stringify({
    name: 'p',
    exports: { '.': { types: './index.d.ts', default: './index.js' } },
    customElements: 'elements.json',
  }),
  'elements.json':
    '{"modules":[{"declarations":[{"tagName":"x-a","cssParts":[{"name":"row"},{"name":"cell"}]}]}]}',
  'locales/en.json': '{"table":{"empty":"No rows"}}',
  'more.d.ts': 'export type {};',
  'index.d.ts': `
    import './more.js';
    export {};
    interface Bag { size?: number; mode?: 'a' | 'b'; inner?: Bag; each?(row: { at: number }): void }
    export interface Kinds { date: { zone?: string }; text: {} }
    type As = { [K in keyof Kinds]: { as: K } & Kinds[K] }[keyof Kinds];
    export declare function show(value: string | Date, options?: Bag): { text: string; width: number };
    export declare function pick(as: As): void;
    declare class A extends HTMLElement { rows: string[] | null; }
    declare global { interface HTMLElementTagNameMap { 'x-a': A } }`,
};

/** Writes the package with some text replaced, and describes it. */
function build(...edits) {
  for (const [file, text] of Object.entries(PACKAGE)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(
      join(root, file),
      edits.reduce((all, [from, to]) => all.replaceAll(from, to), text),
    );
  }
  return describe(root);
}

const released = build();

for (const [from, to, problem] of [
  ['function pick', 'function choose', 'p pick: was removed'],
  [',{"name":"cell"}', '', '<x-a> part cell: was removed'],
  ['"empty"', '"none"', 'translation table.empty: was removed'],
  ['size?: number;', '', 'p show(options).size: was removed'],
  ['size?', 'size', 'p show(options).size: became required'],
  ['size?', 'id: 1; size?', 'p show(options).id: is new and required'],
  ['string | Date', 'string', 'p show(value): lost Date'],
  ["'a' | 'b'", "'a'", 'p show(options).mode: lost "b"'],
  ['options?', 'options', 'p show(options): became required'],
  ['; width: number', '', 'p show().width: was removed'],
  ['text: string', 'text: string | null', 'p show().text: may now be null'],
  ['at: number', 'at?: number', 'p show(options).each(row).at: became optional'],
  ['zone?: string', '', 'p pick(as).zone: was removed'],
  ['string[] | null', 'string[]', '<x-a>.rows: lost null'],
])
  test(`a break: ${problem}`, () => {
    const { breaks } = compare(released, build([from, to]));
    assert.ok(breaks.includes(problem), breaks.join('\n'));
  });

test('additions and widenings are no breaks', () => {
  const wider = build(
    ['string | Date', 'unknown'],
    ["'a' | 'b'", 'string'],
    ['size?', 'id?: 1; size?'],
    ['width: number', 'width: number; height: number'],
    ['at: number', 'at: number; key: string'],
    ['string[] | null', 'Iterable<string> | null | undefined'],
    ['text: {}', 'text: { cut?: number }; money: {}'],
    ['export declare function pick', 'export const x: 1; export declare function pick'],
  );
  assert.deepEqual(compare(released, wider), { breaks: [], added: ['member p Kinds.money', 'p x'] });
});

test('renaming an inner type, or merging an interface from another file, leaves the report as it is', () => {
  const merged = "export {}; declare module './index.js' { interface Kinds { date: { zone?: string } } }";
  assert.deepEqual(
    build(['Bag', 'Options'], ['date: { zone?: string };', ''], ['export type {};', merged]),
    released,
  );
});

test('--update records an addition, and a removal only when it is accepted by name', () => {
  const script = fileURLToPath(new URL('../../scripts/api/check.js', import.meta.url));
  const run = (...flags) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...flags], {
      cwd: root,
      encoding: 'utf8',
    });
    return `${status} ${stdout}${stderr}`;
  };
  build();
  assert.match(run(), /^1 Nothing breaks/);
  assert.match(run('--update'), /^0 /);
  build(['"empty"', '"none"']);
  assert.match(run('--update'), /^1 BREAKING.*\n {2}translation table.empty: was removed/);
  assert.equal(readFileSync(join(root, 'api/names.txt'), 'utf8'), released.names);
  assert.match(run('--update', '--accept', 'table.empty'), /^0 Accepted/);
});
