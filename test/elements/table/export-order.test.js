import { expect } from 'chai';
import { part, settled, tableWith } from '../../support/elements.js';
import { eventually } from '../../support/page.js';
import { all } from '../../support/scrolling.js';

const rows = [
  { id: 1, name: 'Ash', size: { w: 2, h: 3 }, city: 'Oslo' },
  { id: 2, name: 'Elm', size: { w: 4, h: 5 }, city: 'Lima' },
];

/** The first two lines of the file that the button writes. */
async function exported(table) {
  const [{ createObjectURL }, { click }] = [URL, HTMLAnchorElement.prototype];
  let file;
  URL.createObjectURL = (blob) => ((file = blob), '#');
  HTMLAnchorElement.prototype.click = () => {};
  try {
    all(table, 'button')
      .find((button) => button.textContent.includes('Export'))
      .click();
    await eventually(() => expect(file).to.be.an.instanceOf(Blob));
  } finally {
    [URL.createObjectURL, HTMLAnchorElement.prototype.click] = [createObjectURL, click];
  }
  return (await file.text()).split('\r\n').slice(0, 2);
}

describe('the export button', () => {
  for (const [name, data] of Object.entries({
    rows: { rows },
    source: { source: () => ({ rows, total: 2 }) },
    pages: { src: '/rows', paging: 'auto', request: () => Response.json(rows) },
  }))
    it(`writes the reader's order of columns, and toCSV does not (${name})`, async () => {
      const table = await tableWith({ ...data, adjustable: true, exportable: true });
      for (const control of [
        '[part~=columns]',
        '[aria-label="Name: Move down"]',
        '[aria-label="City: Pinned"]',
      ]) {
        all(table, control)[0].click();
        await settled(table);
      }
      expect(await exported(table)).to.deep.equal(['City,ID,Size w,Size h,Name', 'Oslo,1,2,3,Ash']);
      expect((await table.toCSV()).split('\r\n')[0]).to.equal('ID,Name,Size,City');
    });

  it("keeps the data's order in an overview, until the reader moves a column", async () => {
    const table = await tableWith({ rows, overview: true, exportable: true });
    expect((await exported(table))[0]).to.equal('ID,Name,Size w,Size h,City');
    table.state = { version: 1, columns: [{ field: 'city', pinned: true }] };
    await settled(table);
    expect((await exported(table))[0]).to.equal('City,Name,ID,Size w,Size h');
    expect(part(table, 'error')).to.equal(null);
  });
});
