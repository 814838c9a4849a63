import { expect } from 'chai';
import { html } from 'lit';
import { drawn, settled } from '../support/elements.js';
import { cells, eventually, headings, pairs, pause, testViewer, texts } from '../support/page.js';

const posts = [{ id: 48213, title: 'A/B <i>', price: 5, site: 'javascript:a()', body: null }];

describe('fields in elements', () => {
  it('come from attributes', async () => {
    const viewer = testViewer({ urlFor: ({ id }) => `/posts/${id}` });
    const { shadowRoot } = await drawn(
      html`<x-table-for .rows=${posts} .viewer=${viewer} fields="title, price" link="title"></x-table-for>`,
    );
    expect(cells(shadowRoot)).to.deep.equal([['A/B <i>', '5']]);
    expect(shadowRoot.querySelector('a').pathname).to.equal('/posts/48213');
    const list = await drawn(
      html`<x-definition-list-for .value=${posts[0]} except="id,site,title" skip-blank></x-definition-list-for>`,
    );
    expect(pairs(list.shadowRoot)).to.deep.equal([['Price', '5']]);
  });

  it('come from x-field children, and follow them', async () => {
    const table = await drawn(
      html`<x-table-for .rows=${posts} fields="price, id"><x-field name="price" as="currency" label="Cost" footer="sum"></x-field></x-table-for>`,
    );
    expect(headings(table.shadowRoot)).to.deep.equal(['Cost', 'ID']);
    expect(texts(table.shadowRoot, 'td')).to.deep.equal(['$5.00', '48213', '$5.00', '']);
    table.firstElementChild.setAttribute('options', '{"currency":"EUR"}');
    await eventually(() => expect(cells(table.shadowRoot)).to.deep.equal([['€5.00', '48213']]));
    table.firstElementChild.remove();
    await eventually(() => expect(cells(table.shadowRoot)).to.deep.equal([['5', '48213']]));
  });

  it('fill a template as text, and vet its attributes', async () => {
    const viewer = testViewer();
    const table = await drawn(html`<x-table-for .rows=${posts} .viewer=${viewer}></x-table-for>`);
    table.innerHTML = `<x-field name="price" as="currency"><template><b>{{.}} for {{ title }}</b></template></x-field>
    <x-field label="Links"><template><a href="/posts/{{id}}?q={{title}}">a</a><a href="{{site}}" onclick="{{site}}">b</a></template></x-field>`;
    await pause();
    const { shadowRoot } = await settled(table);
    expect(texts(shadowRoot, 'td b')).to.deep.equal(['$5.00 for A/B <i>']);
    expect([...shadowRoot.querySelectorAll('a')].map((link) => link.outerHTML)).to.deep.equal([
      '<a href="/posts/48213?q=A%2FB%20%3Ci%3E">a</a>',
      '<a>b</a>',
    ]);
  });
});
