// A browser compiles a function at its first call, on the main thread, unless it stands in parentheses. Then it
// does so on another thread as the file downloads. Of the signs for this, only those get through an app's bundler.
import { nodesIn, withEdits } from './edit-code.js';

const isArrow = ({ type }) => type === 'ArrowFunctionExpression';
const needsKeyword = ({ type, name, generator }) =>
  generator || type === 'ThisExpression' || type === 'MetaProperty' || name === 'arguments';

/** The code with each arrow function in parentheses. */
function withParentheses(code, program) {
  const arrows = [...nodesIn(program)].filter(isArrow);
  const marks = arrows.flatMap(({ start, end }) => [
    { start, end: start, text: '(' },
    { start: end, end, text: ')' },
  ]);
  return withEdits(code, marks);
}

/** A declared function as a variable that holds it in parentheses. An arrow is shorter, where it does the same. */
function asVariable(declaration, code) {
  const { id, body, start, end, async } = declaration;
  const isPlain = ![...nodesIn(declaration)].some(needsKeyword);
  const arrow = `${async ? 'async ' : ''}${code.slice(id.end, body.start)}=> ${code.slice(body.start, end)}`;
  return `let ${id.name} = (${isPlain ? arrow : code.slice(start, end)});`;
}

/** The code with its declared functions as variables. They go first, as a function can be called above its declaration. */
function withVariables(code, { body }) {
  const parts = { ImportDeclaration: '', FunctionDeclaration: '', rest: '' };
  let from = 0;
  for (const statement of body) {
    const { type, start, end } = statement;
    const text = type === 'FunctionDeclaration' ? asVariable(statement, code) : code.slice(start, end);
    // A statement keeps the comments above it.
    parts[type in parts ? type : 'rest'] += `${from ? '' : '\n'}${code.slice(from, start)}${text}`;
    from = end;
  }
  return Object.values(parts).join('').trimStart() + code.slice(from);
}

/** A Rollup plug-in that has a module's functions compiled before they are called. Methods cannot be marked so. */
export const eagerFunctions = {
  name: 'eager-functions',
  renderChunk(code) {
    const marked = withParentheses(code, this.parse(code));
    return withVariables(marked, this.parse(marked));
  },
};
