import { expect } from 'chai';
import { html } from 'lit';
import { eventually, mount, shows, testViewer } from '../support/page.js';

describe('relative', () => {
  shows(
    [
      ['2024-07-31T19:00:00Z', 'relative', 'now'],
      ['2024-07-31T18:59:30Z', 'relative', '30 seconds ago'],
      ['2024-07-31T19:05:00Z', 'relative', 'in 5 minutes'],
      ['2024-07-31T09:00:00', 'relative', '3 hours ago'],
      ['2024-07-31', 'relative', 'today'],
      ['2024-07-30', 'relative', 'yesterday'],
      ['2024-07-30T06:00:00Z', 'relative', '2 days ago'],
      ['2024-07-28', 'relative', '3 days ago'],
      ['2024-07-01', 'relative', '4 weeks ago'],
      ['2024-06-30', 'relative', 'last month'],
      ['2024-06-30T19:00:00Z', 'relative', 'last month'],
      ['2023-07-01', 'relative', 'last year'],
      ['2022-12-01', 'relative', '1 year ago'],
      ['2024-07-30', { as: 'relative', numeric: 'always' }, '1 day ago'],
      ['2024-07-28', { as: 'relative', locale: 'de' }, 'vor 3 Tagen'],
    ],
    { now: new Date('2024-07-31T19:00:00Z') },
  );

  it('stays current, in a child and in an attribute', async () => {
    let now = 1709317805000;
    const viewer = testViewer({ now: () => now });
    const ago = () => viewer.view(1709317800, 'relative');
    const line = mount(html`<p title=${ago()}>${ago()}</p>`).firstElementChild;
    expect(line.querySelector('time').title).to.equal('Mar 1, 2024, 10:30 AM');
    now += 120_000;
    await eventually(() =>
      expect([line.title, line.textContent]).to.deep.equal(['2 minutes ago', '2 minutes ago']),
    );
  });
});
