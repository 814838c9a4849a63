/** The analyzer drops every member named `styles`, taking it for Lit's static one. A table has its own. */
const ownStyles = new Map();

/** Keeps the manifest to what a page can use, and points it at the entry that registers the elements. */
const publicElements = {
  name: 'public-elements',
  analyzePhase({ ts, node }) {
    const styles =
      ts.isClassDeclaration(node) &&
      node.members.find(
        ({ name, jsDoc, modifiers }) =>
          name?.text === 'styles' &&
          jsDoc &&
          !modifiers.some(({ kind }) => kind === ts.SyntaxKind.StaticKeyword),
      );
    if (!styles?.type) return;
    const type = { text: styles.type.getText() };
    ownStyles.set(node.name.text, {
      kind: 'field',
      name: 'styles',
      type,
      description: styles.jsDoc[0].comment,
    });
  },
  packageLinkPhase({ customElementsManifest: manifest }) {
    const path = 'dist/elements/index.js';
    const declarations = manifest.modules
      .flatMap((module) => module.declarations)
      .filter(({ tagName }) => tagName);
    for (const element of declarations) {
      if (ownStyles.has(element.name)) element.members.push(ownStyles.get(element.name));
      element.members = element.members.filter(
        ({ name, description, privacy = 'public' }) =>
          description && privacy === 'public' && !name.startsWith('#'),
      );
      element.events = element.events?.filter(({ name }) => name?.startsWith('view-'));
      // A part that is described twice is listed once.
      element.cssParts &&= [...new Map(element.cssParts.map((part) => [part.name, part])).values()];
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
