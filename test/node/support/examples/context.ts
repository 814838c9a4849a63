// What the examples in the docs take for granted.
import { html as litHtml } from 'lit';
import * as library from 'lit-auto-view';
import type {} from 'lit-auto-view/elements';
import * as presenters from 'lit-auto-view/presenters';

class ExamplePost {
  id = 1;
  title = 'Spring sale';
  body = 'Everything must go.';
  price = 5;
  createdAt = '2024-03-01T18:30:00Z';
  author = { id: 9, name: 'Ada' };
}

declare global {
  type Post = ExamplePost;
  const Post: typeof ExamplePost;
  const post: Post;
  const posts: Post[];
  const html: typeof litHtml;
  const {
    addRule,
    configure,
    createViewer,
    definitionListFor,
    explain,
    tableFor,
    view,
    viewText,
  }: typeof library;
  const { definePresenter, present, serialize }: typeof presenters;
  function expectResult(actual: unknown, expected: string): void;
}

Object.assign(globalThis, library, presenters, {
  Post: ExamplePost,
  post: new ExamplePost(),
  posts: [new ExamplePost()],
  html: litHtml,
  expectResult(actual: unknown, expected: string) {
    if (String(actual) !== expected) throw new Error(`Expected ${expected}, but got ${actual}`);
  },
});
