import { expect } from 'chai';
import { definePresenter } from 'lit-auto-view/presenters';
import { tableWith } from '../support/elements.js';
import { testViewer } from '../support/page.js';

const MASK = '••••••••';
const ada = { town: 'Oslo', wage: 'high' };

class Team {
  constructor(part) {
    this.part = part;
  }
}

const viewerWith = (options) =>
  testViewer({
    presenters: [definePresenter({ for: Team, fields: { part: options }, global: false })],
  });

describe('JSON of a presented field', () => {
  const cases = [
    [{ as: 'sentence', each: 'masked' }, ['high'], MASK],
    [{ as: 'sentence', each: { as: 'sentence', each: 'masked' } }, [['high']], MASK],
    [{ as: 'definitionList', fields: ['town'] }, ada, 'Town: Oslo'],
    [{ as: 'table', except: ['wage'] }, [ada], 'Town\nOslo'],
    [{ as: 'definitionList', overrides: { wage: 'masked' } }, ada, `Town: Oslo\nWage: ${MASK}`],
    [{ as: 'list', each: { as: 'definitionList', except: ['wage'] } }, [ada], 'Town: Oslo'],
  ];
  for (const [options, value, text] of cases)
    it(`hides what ${JSON.stringify(options)} hides`, async () => {
      const viewer = viewerWith(options);
      expect(JSON.parse(viewer.viewText(new Team(value), 'json'))).to.deep.equal({ part: text });
      const table = await tableWith({ viewer, rows: [{ id: 1, teams: [new Team(value)] }] });
      expect(await table.toCSV({ nested: 'columns' }))
        .to.include('part')
        .and.not.include('high');
    });

  it('keeps the values of a list whose items are only formatted', () => {
    const { viewText } = viewerWith({ as: 'sentence', each: 'currency' });
    expect(JSON.parse(viewText(new Team([1, 2]), 'json'))).to.deep.equal({ part: [1, 2] });
  });
});
