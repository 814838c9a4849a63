import { render } from '@lit-labs/ssr';
import { createViewer } from 'lit-auto-view';
import { config, page } from './page.js';

/** Yields after every chunk, so that requests are rendered through each other. */
async function respond(locale) {
  let markup = '';
  for await (const chunk of render(page(createViewer({ ...config, locale })))) markup += await chunk;
  return markup;
}

console.log(JSON.stringify(await Promise.all(['de', 'ja', 'de'].map(respond))));
