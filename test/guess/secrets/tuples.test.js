import { expect } from 'chai';
import { tableWith } from '../../support/elements.js';
import { openAll } from '../../support/opening.js';
import { mount, testViewer } from '../../support/page.js';

const MASK = '••••••••';
const accounts = { columns: ['user', 'password'], data: [['ada', 'hunter2']] };

describe('a column of secrets in nested tuples', () => {
  const values = {
    'a list of names': accounts,
    'described columns': { fields: [{ name: 'user' }, { name: 'api_key' }], rows: [['ada', 'hunter2']] },
    'a header': [
      ['user', 'password', 'age'],
      ['ada', 'hunter2', 36],
    ],
    'names and values': { columns: ['user', 'name', 'value'], data: [['ada', 'db_password', 'hunter2']] },
    'many rows': { ...accounts, data: Array(1500).fill(['ada', 'hunter2']) },
  };
  for (const [name, a] of Object.entries(values))
    it(`is masked under ${name}`, async () => {
      const viewer = testViewer();
      const row = { id: 1, title: 'Staff', a };
      const table = await tableWith({ rows: [row] });
      const outputs = [
        viewer.viewText({ a }),
        viewer.viewText(a, 'json'),
        openAll(mount(viewer.tableFor([row]))).innerHTML,
        await table.toCSV(),
        await table.toCSV({ nested: 'columns' }),
      ];
      for (const output of outputs)
        expect(output).to.include('ada').and.include(MASK).and.not.include('hunter2');
    });

  it('is shown when the app names it', () => {
    expect(testViewer().viewText(accounts, { as: 'table', fields: ['password'] })).to.equal(
      'Password\nhunter2',
    );
  });
});
