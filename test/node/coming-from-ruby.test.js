import assert from 'node:assert/strict';
import { test } from 'node:test';
import { projectWith, run } from './support/project.js';

const project = projectWith();

test('the example for each Ruby library compiles with no cast, and runs', () => {
  project.copy('types/coming-from-ruby.ts', 'ruby/examples.ts');
  assert.equal(project.compile('ruby', { noEmit: false }), '');
  assert.equal(run(process.execPath, ['ruby/examples.js'], project.folder), '');
});

test('the compiler names a misspelt field', () => {
  project.write(
    'misspelt/main.ts',
    `import { tableFor } from 'lit-auto-view';
    import { definePresenter } from 'lit-auto-view/presenters';
    class Plant { name = ''; price = 0; pots = 0 }
    tableFor([new Plant()], { fields: ['nmae'] });
    tableFor([new Plant()], { fields: [{ name: 'prise' }] });
    definePresenter({ for: Plant, fields: { potts: true } });`,
  );
  assert.throws(
    () => project.compile('misspelt', { skipLibCheck: true }),
    ({ message }) => {
      for (const name of ['nmae', 'prise', 'potts']) assert.match(message, new RegExp(`"${name}"`));
      assert.doesNotMatch(message, /Builder/);
      return true;
    },
  );
});
