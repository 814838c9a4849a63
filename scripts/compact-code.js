// What an app's minifier cannot do, or does not dare: it must keep the text of a template as it is.
import { nodesIn, withEdits } from './edit-code.js';

/** Drops the comments and white space of a style sheet. */
function compactStyles(styles) {
  return styles
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};>]) ?/g, '$1')
    .replace(/([:,]) /g, '$1')
    .replace(/\[([\w-]+~?=)'([a-z][\w-]*)'\]/g, '[$1$2]')
    .replace(/([ :,(])0\.(?=\d)/g, '$1.')
    .replaceAll(';}', '}')
    .trim();
}

/** Joins the lines of each tag. White space between tags can show, so it stays. */
function compactMarkup(pieces) {
  const BINDING = '\0';
  const join = (tag) => tag.replace(/\n\s*>$/, '>').replace(/\n\s*/g, ' ');
  return pieces
    .join(BINDING)
    .replace(/<[a-z/][^<>]*>/g, join)
    .split(BINDING);
}

const TEMPLATES = {
  css: (pieces) => (pieces.length > 1 ? pieces : [compactStyles(pieces[0])]),
  html: compactMarkup,
};

function* editsOf(node) {
  // `let` is shorter, and lets a minifier join neighbouring declarations.
  if (node.type === 'VariableDeclaration' && node.kind === 'const')
    yield { start: node.start, end: node.start + 'const'.length, text: 'let' };
  if (node.type === 'TaggedTemplateExpression' && Object.hasOwn(TEMPLATES, node.tag.name)) {
    const { quasis } = node.quasi;
    const pieces = TEMPLATES[node.tag.name](quasis.map(({ value }) => value.raw));
    yield* quasis.map(({ start, end }, at) => ({ start, end, text: pieces[at] }));
  }
}

/** A Rollup plug-in that shortens templates and declarations. */
export const compactCode = {
  name: 'compact-code',
  renderChunk(code) {
    const edits = [...nodesIn(this.parse(code))].flatMap((node) => [...editsOf(node)]);
    return withEdits(code, edits);
  },
};
