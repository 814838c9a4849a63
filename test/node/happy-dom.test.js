import { after } from 'node:test';
import { Window } from 'happy-dom';
import { testElements } from './support/table-without-layout.js';
import { install } from './support/test-dom.js';

const window = new Window();
install(window);
await testElements();
after(() => window.happyDOM.close());
