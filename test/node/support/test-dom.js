/** Makes a window of jsdom or happy-dom global, as a test runner does. Import the library afterwards. */
export function install(window) {
  const replaced = /^(?:Event|EventTarget|CustomEvent)$/;
  const inherited = ['addEventListener', 'removeEventListener'];
  for (const name of [...Object.getOwnPropertyNames(window), ...inherited])
    if (replaced.test(name) || !(name in globalThis)) {
      const value = window[name];
      globalThis[name] = typeof value === 'function' && /^[a-z]/.test(name) ? value.bind(window) : value;
    }
  globalThis.window = window;
  window.document.documentElement.lang = 'en-US';
}

export async function installJsdom() {
  const { JSDOM } = await import('jsdom');
  install(new JSDOM('<!doctype html>', { url: 'http://localhost/' }).window);
}

/** Waits until an element has stopped drawing. */
export async function settled(element) {
  for (let turn = 0; turn < 3; turn++) {
    await new Promise((resolve) => setTimeout(resolve));
    await element.updateComplete;
  }
  return element;
}

export const textsIn = (element, selector) =>
  Array.from(element.shadowRoot.querySelectorAll(selector), (node) => node.textContent.trim());
