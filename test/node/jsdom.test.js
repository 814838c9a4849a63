import { testElements } from './support/table-without-layout.js';
import { installJsdom } from './support/test-dom.js';

await installJsdom();
// Jest's jsdom environment hides this one of Node's.
delete globalThis.MessageChannel;
await testElements();
