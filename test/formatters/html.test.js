import { expect } from 'chai';
import { mount, shows, testViewer } from '../support/page.js';

const markupOf = (source, viewer = testViewer()) =>
  mount(viewer.view(source, 'html')).innerHTML.replace(/<!--.*?-->/g, '');

describe('html', () => {
  shows([
    ['<b>Bolts</b> &amp; nuts', 'htmlSafe', 'Bolts & nuts'],
    ['<b>x</b>', undefined, '<b>x</b>'],
  ]);

  it('keeps formatting and safe links', () => {
    expect(markupOf('<p class="lead"><a href="/a">a</a></p>')).to.equal(
      '<p class="lead"><a href="/a">a</a></p>',
    );
  });

  it('has no script, style, form or id', () => {
    expect(
      markupOf(
        '<p id="a" style="color:red" part="b" slot="c" onclick="d()">x</p><style>p{}</style><script>e()</script>',
      ),
    ).to.equal('<p>x</p>');
    expect(markupOf('<form action="/a"><input name="b"><button>go</button></form>')).to.equal('go');
    expect(markupOf('<a href="javascript:a()">a</a><a href="ftp://example.com">b</a>')).to.equal(
      '<a>a</a><a>b</a>',
    );
  });

  it('uses the configured sanitizer', () => {
    expect(
      markupOf('<b>x</b>', testViewer({ sanitize: (markup) => markup.replaceAll('b>', 'i>') })),
    ).to.equal('<i>x</i>');
  });
});
