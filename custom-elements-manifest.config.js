/** Keeps the manifest to what a page can use, and points it at the entry that registers the elements. */
const publicElements = {
  name: 'public-elements',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const path = 'dist/elements/index.js';
    const declarations = manifest.modules
      .flatMap((module) => module.declarations)
      .filter(({ tagName }) => tagName);
    for (const element of declarations) {
      element.members = element.members.filter(
        ({ name, description }) => description && !name.startsWith('#'),
      );
      element.events = element.events?.filter(({ name }) => name?.startsWith('view-'));
      element.superclass = { name: 'LitElement', package: 'lit' };
      for (const entry of Object.values(element).filter(Array.isArray).flat()) delete entry.inheritedFrom;
    }
    const exports = declarations.map(({ name, tagName }) => ({
      kind: 'custom-element-definition',
      name: tagName,
      declaration: { name, module: path },
    }));
    manifest.modules = [{ kind: 'javascript-module', path, declarations, exports }];
  },
};

export default {
  globs: ['src/elements/**/*.ts'],
  litelement: true,
  packagejson: false,
  plugins: [publicElements],
};
