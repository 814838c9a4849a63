import { expect } from 'chai';
import { html, render } from 'lit';
import 'lit-auto-view/elements';

// This file imports only the elements, as the main entry brings the overview's code with it.
const hasLoaded = () =>
  performance.getEntriesByType('resource').some(({ name }) => name.includes('/src/overview/'));
const post = (id) => ({ id, draft: null, status: 'paid', title: `Post ${id}` });

describe('the other elements with overview', () => {
  const page = document.createElement('div');
  const drawn = async (template) => {
    render(template, page);
    await page.firstElementChild.updateComplete;
    return page.firstElementChild.shadowRoot;
  };
  before(() => {
    performance.setResourceTimingBufferSize(5000);
    document.body.append(page);
  });
  after(() => page.remove());

  it('load its code only when it is switched on, and updateComplete waits for that', async () => {
    await drawn(html`<x-table-for .rows=${[post(1)]}></x-table-for>`);
    expect(hasLoaded()).to.equal(false);
    const root = await drawn(
      html`<x-definition-list-for overview .value=${post(1)}></x-definition-list-for>`,
    );
    expect([root.querySelector('[part=title]').textContent, hasLoaded()]).to.eql(['Post 1', true]);
  });

  it('include the explorer, where a row leads to its record', async () => {
    const root = await drawn(
      html`<x-explorer overview .value=${{ items: [post(1), post(2)] }}></x-explorer>`,
    );
    const table = root.querySelector('x-table-for');
    while (!(await table.updateComplete));
    table.shadowRoot.querySelectorAll('[part=open]')[1].click();
    await root.host.updateComplete;
    expect([root.host.path, root.querySelector('[part=title]').textContent]).to.eql(['items.1', 'Post 2']);
  });
});
