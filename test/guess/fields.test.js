import { expect } from 'chai';
import { definitionListFor, tableFor } from 'lit-auto-view';
import { cells, headings, mount, pairs, testViewer, texts } from '../support/page.js';

const shown = (record) => pairs(mount(definitionListFor(record))).map(([, text]) => text);
const columnOf = (name, values) => cells(mount(tableFor(values.map((value) => ({ [name]: value }))))).flat();

describe('a field’s name', () => {
  it('makes an epoch number a time', () => {
    for (const record of [
      { created_at: 1709317800 },
      { updatedAt: 1709317800000 },
      { 'Start Time': 1709317800 },
      { TIMESTAMP: 1709317800 },
    ]) {
      expect(shown(record)).to.deep.equal(['Mar 1, 2024, 10:30 AM']);
    }
  });

  it('leaves other numbers as numbers', () => {
    expect(shown({ responseTime: 250, revenue: 1709317800, total_time: 1709317800 })).to.deep.equal([
      '250',
      '1,709,317,800',
      '1,709,317,800',
    ]);
    expect(shown({ date: 20240301, deleted_at: 0 })).to.deep.equal(['20240301', '0']);
    expect(columnOf('time', [5, 900, 1709317800])).to.deep.equal(['5', '900', '1,709,317,800']);
  });

  it('keeps identifiers, codes and years ungrouped', () => {
    expect(shown({ year: 1998, id: 48213, orderId: 1002003, sold: 48213 })).to.deep.equal([
      '1998',
      '48213',
      '1002003',
      '48,213',
    ]);
    expect(shown({ zip: '02134', tag_ids: [10001, 10002], paid: 48213 })).to.deep.equal([
      '02134',
      '10001 and 10002',
      '48,213',
    ]);
  });

  it('tells false and zero from blank', () => {
    expect(shown({ paid: false, retries: 0, refunded: null })).to.deep.equal(['No', '0', '']);
    expect(columnOf('created_at', [0, 0, 0])).to.deep.equal(['0', '0', '0']);
  });

  it('shows each cell of a mixed column on its own terms', () => {
    expect(columnOf('due', ['2025-01-15', 'pending', 82000])).to.deep.equal([
      'Jan 15, 2025',
      'pending',
      '82,000',
    ]);
  });

  it('reads a column of UTC midnights as days, and a lone midnight as a time', () => {
    expect(columnOf('a', [new Date('2024-03-01'), '2024-03-02T00:00:00.000Z'])).to.deep.equal([
      'Mar 1, 2024',
      'Mar 2, 2024',
    ]);
    expect(columnOf('date', ['2024-03-01T00:00:00Z', '2024-03-01T01:00:00Z'])).to.deep.equal([
      'Feb 29, 2024, 4:00 PM',
      'Feb 29, 2024, 5:00 PM',
    ]);
    expect(shown({ birthDate: '1990-03-01T00:00:00Z', sentAt: '2024-03-01T00:00:00Z' })).to.deep.equal([
      'Mar 1, 1990',
      'Feb 29, 2024, 4:00 PM',
    ]);
  });

  it('aligns the numbers of a CSV file, and leaves them as written', () => {
    const page = mount(tableFor([{ sold: '48213.50', zip: '02134' }]));
    expect(texts(page, 'td.view-end')).to.deep.equal(['48213.50']);
  });

  it('makes a heading', () => {
    const expected = {
      publishedAt: 'Published at',
      user_id: 'User ID',
      userIDs: 'User IDs',
      HTMLPage: 'HTML page',
      TOTAL_PRICE: 'Total price',
      'content-type': 'Content type',
      'Body Mass (g)': 'Body Mass (g)',
      'Inv. no': 'Inv. no',
      'COVID-19': 'COVID-19',
      GDP: 'GDP',
      датаРождения: 'Дата рождения',
      名前: '名前',
      _id: 'ID',
      '': '""',
    };
    const page = mount(tableFor([Object.fromEntries(Object.keys(expected).map((name) => [name, 77]))]));
    expect(headings(page)).to.deep.equal(Object.values(expected));
    expect(new Set(cells(page)[0])).to.deep.equal(new Set(['77']));
  });

  it('takes a heading from the translations', () => {
    class BlogPost {
      title = 'a';
      body = 'b';
      'x.y:z' = 'c';
    }
    const fields = {
      blogPost: { title: 'Headline' },
      note: { title: 'Subject' },
      title: 'Name',
      body: 'Text',
      'x.y:z': '{{raw}}',
    };
    const viewer = testViewer({ translations: { en: { fields } } });
    expect(headings(mount(viewer.tableFor([new BlogPost()])))).to.deep.equal(['Headline', 'Text', '{{raw}}']);
    expect(headings(mount(viewer.tableFor([{ title: 'a' }], { model: 'note' })))).to.deep.equal(['Subject']);
    expect(headings(mount(viewer.tableFor([{ title: 'a', note: 1 }])))).to.deep.equal(['Name', 'Note']);
  });
});
