import { expect } from 'chai';
import { render } from 'lit';
import { view } from 'lit-auto-view';
import { mount, testViewer } from '../support/page.js';

const imageOf = (value, options) => mount(view(value, { as: 'image', ...options })).querySelector('img');

describe('image', () => {
  it('shows a URL lazily, with its name as the alternative', () => {
    const image = imageOf('/api/reply/my%20cat.png?v=2');
    expect([image.getAttribute('src'), image.alt, image.loading]).to.deep.equal([
      '/api/reply/my%20cat.png?v=2',
      'my cat.png',
      'lazy',
    ]);
    expect(imageOf('/api/reply/a.png', { alt: '' }).alt).to.equal('');
  });

  it('picks a variant', () => {
    const [full, small] = ['/api/reply/full.png', '/api/reply/small.png'];
    const attachments = [
      { url: (style) => (style === 'thumbnail' ? small : full) },
      { url: full, thumbnail: { url: small } },
      { url: full, thumbnail_url: small },
      { url: full, formats: { thumbnail: { url: small } } },
    ];
    for (const attachment of attachments) {
      expect(imageOf(attachment).getAttribute('src')).to.equal(full);
      expect(imageOf(attachment, { style: 'thumbnail' }).getAttribute('src')).to.equal(small);
    }
  });

  it('releases the URL of a blob', async () => {
    const page = mount(view(new Blob(['x'], { type: 'image/png' }), 'image'));
    const { src } = page.querySelector('img');
    expect(await (await fetch(src)).text()).to.equal('x');
    render('gone', page);
    expect(await fetch(src).catch(() => 'released')).to.equal('released');
  });

  it('takes raster data URLs only', () => {
    const viewer = testViewer();
    expect(imageOf('data:image/gif;base64,R0lGOD')).to.not.equal(null);
    expect(mount(viewer.view('data:image/svg+xml,<svg/>', 'image')).querySelector('img')).to.equal(null);
    expect(viewer.errors[0].code).to.equal('refused');
  });
});
