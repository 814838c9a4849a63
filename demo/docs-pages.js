/** The pages of the manual that the demo links to. A build copies each one beside the demo. */
export const DOCS = {
  start: new URL('../docs/getting-started.md?no-inline', import.meta.url).href,
  recipes: new URL('../docs/recipes.md?no-inline', import.meta.url).href,
  guessing: new URL('../docs/guessing.md?no-inline', import.meta.url).href,
  filters: new URL('../docs/filters.md?no-inline', import.meta.url).href,
};
