import { expect } from 'chai';
import { render } from 'lit';
import { createViewer, ViewError } from 'lit-auto-view';

const mounted = [];

afterEach(() => {
  for (const container of mounted.splice(0)) container.remove();
});

/** Renders into the page, until the test ends. */
export function mount(content) {
  const container = document.body.appendChild(document.createElement('div'));
  mounted.push(container);
  render(content, container);
  return container;
}

/** A viewer of its own, whose `errors` lists what `onError` heard. */
export function testViewer(config) {
  const errors = [];
  return Object.assign(createViewer({ onError: (error) => errors.push(error), ...config }), { errors });
}

export const texts = (root, selector) => [...root.querySelectorAll(selector)].map((node) => node.textContent);
export const headings = (root) => texts(root, 'th[scope=col]').map((text) => text.trim());
export const cells = (root) =>
  [...root.querySelectorAll('tbody > tr:has(> [data-field])')].map((row) => texts(row, ':scope > td'));
export const pairs = (root) =>
  [...root.querySelectorAll('dt')].map((term) => [term.textContent, term.nextElementSibling.textContent]);

/** One test for each `[value, as, text]`, which checks the string and the page. */
export function shows(examples, config) {
  for (const [value, as, text] of examples) {
    it(`shows ${nameOf(value)} as ${JSON.stringify(text)}${as ? ` with ${JSON.stringify(as)}` : ''}`, () => {
      const { view, viewText } = testViewer(config);
      expect(viewText(value, as)).to.equal(text);
      expect(mount(view(value, as)).textContent).to.equal(text);
    });
  }
}

function nameOf(value) {
  const name = JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}n` : part));
  return (name ?? String(value)).slice(0, 80);
}

/** Asserts that `call` throws a `ViewError` with this code and message. */
export function refuses(call, code, message) {
  expect(call).to.throw(ViewError, message).with.property('code', code);
}

export const pause = (milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Waits until `check` stops throwing, and throws its last error if it never does. */
export async function eventually(check, patience = 20_000) {
  for (const start = performance.now(); ; await pause(10)) {
    try {
      return await check();
    } catch (error) {
      if (performance.now() - start > patience) throw error;
    }
  }
}
