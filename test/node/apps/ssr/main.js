import { hydrate } from '@lit-labs/ssr-client';
import { createViewer } from 'lit-auto-view';
import { config, page } from './page.js';

const root = document.querySelector('#app');
const before = [...root.querySelectorAll('*')];
const viewer = createViewer({ ...config, locale: 'de' });
hydrate(page(viewer), root);
const after = [...root.querySelectorAll('*')];
Object.assign(window, {
  viewer,
  before,
  kept: after.length === before.length && after.every((node, at) => node === before[at]),
});
