import { expect } from 'chai';
import { view } from 'lit-auto-view';
import { mount, shows } from '../support/page.js';

const attachment = { filename: 'report.pdf', url: '/files/1', caption: 'Yearly report' };

describe('fileLink', () => {
  shows([
    ['/files/report.pdf', 'fileLink', 'report.pdf'],
    [attachment, undefined, 'report.pdf'],
    [attachment, { as: 'file_link', text: 'Download' }, 'Download'],
    [attachment, { as: 'file-link', textMethod: 'caption' }, 'Yearly report'],
    [new Blob(['abc']), 'fileLink', '3 bytes'],
  ]);

  it('offers a file for download, never as a page', async () => {
    const link = mount(view(new File(['<script></script>'], 'a.html', { type: 'text/html' }))).querySelector(
      'a',
    );
    expect(link.download).to.equal('a.html');
    expect((await (await fetch(link.href)).blob()).type).to.equal('application/octet-stream');
  });
});
