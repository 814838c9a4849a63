import { expect } from 'chai';
import { view } from 'lit-auto-view';
import { mount, testViewer } from '../support/page.js';

const post = { id: 7, title: 'Spring sale' };
const linkIn = (content) => {
  const link = mount(content).querySelector('a');
  return link && [link.getAttribute('href'), link.textContent];
};

describe('link', () => {
  it('takes its target from to, then urlFor, then the value', () => {
    const viewer = testViewer({
      urlFor: ({ id }, path) => (id ? ['/posts', id, path].filter(Boolean).join('/') : undefined),
    });
    expect(linkIn(viewer.view(post, { to: '/sale' }))).to.deep.equal(['/sale', 'Spring sale']);
    expect(linkIn(viewer.view(post, { to: ({ id }) => `/p/${id}`, text: 'Read' }))).to.deep.equal([
      '/p/7',
      'Read',
    ]);
    expect(linkIn(viewer.view(post, 'link'))).to.deep.equal(['/posts/7', 'Spring sale']);
    expect(linkIn(viewer.view(post, { path: 'edit' }))).to.deep.equal(['/posts/7/edit', 'Spring sale']);
    expect(linkIn(viewer.view({ name: 'Home', url: '/home?a=1' }, { path: 'edit' }))).to.deep.equal([
      '/home/edit?a=1',
      'Home',
    ]);
  });

  it('leaves the text when there is no target', () => {
    const page = mount(view(post, 'link'));
    expect([page.children.length, page.textContent]).to.deep.equal([0, 'Spring sale']);
  });

  describe('with a method', () => {
    const token = Object.assign(document.createElement('meta'), { name: 'csrf-token', content: 't0k' });
    const { confirm } = window;
    beforeEach(() => document.head.append(token));
    afterEach(() => {
      token.remove();
      window.confirm = confirm;
    });
    const formFor = (options) =>
      mount(view(post, { to: '/posts/7', method: 'delete', text: 'Delete', ...options })).querySelector(
        'form',
      );

    /** Presses the button, and tells what happened short of leaving the page. */
    function press(form) {
      const seen = {};
      form.parentNode.addEventListener('view-action', ({ detail }) => (seen.detail = detail));
      form.parentNode.addEventListener('submit', (event) => {
        seen.sent = !event.defaultPrevented;
        event.preventDefault();
      });
      form.querySelector('button').click();
      return seen;
    }

    it('is a form with the CSRF token', () => {
      const form = formFor();
      expect([form.method, form.getAttribute('action'), form.textContent]).to.deep.equal([
        'post',
        '/posts/7',
        'Delete',
      ]);
      expect([...new FormData(form)]).to.deep.equal([
        ['_token', 't0k'],
        ['_method', 'delete'],
      ]);
      expect(press(form)).to.deep.equal({
        sent: true,
        detail: { url: '/posts/7', method: 'delete', value: post, record: undefined },
      });
    });

    it('keeps the token from other origins', () => {
      for (const to of ['https://example.com/x', '//example.com/x', '/\\example.com/x']) {
        expect([...new FormData(formFor({ to }))]).to.deep.equal([['_method', 'delete']]);
      }
    });

    it('is not sent when the event is cancelled', () => {
      const form = formFor();
      form.addEventListener('view-action', (event) => event.preventDefault());
      expect(press(form).sent).to.equal(false);
    });

    it('does nothing unless the user confirms', () => {
      window.confirm = () => false;
      expect(press(formFor({ confirm: 'Sure?' }))).to.deep.equal({ sent: false });
      const link = mount(view(post, { to: '#gone', confirm: 'Sure?' })).querySelector('a');
      link.click();
      expect(location.hash).to.equal('');
    });
  });
});
