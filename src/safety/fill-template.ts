import { ViewError } from '../base/errors.js';
import { HOLDS_URL, vetAttribute } from './attributes.js';

const PLACEHOLDER = /\{\{([^{}]+)\}\}/g;
/** Elements in which text or a URL is code, or changes what other elements load. */
const ACTIVE = /^(?:script|style|link|base|meta|object|embed|iframe|animate|set)$/;

/** Attributes, beside those that hold a URL, whose value is read by the browser or a script. */
const FOR_MACHINES = /* @__PURE__ */ new RegExp(
  '^(?:data-.*|aria-(?:value(?:now|min|max)|checked|pressed|selected|expanded|level)|' +
    'value|min|max|low|high|optimum|step|start|datetime|id|for|name|' +
    'style|width|height|(?:col|row)span|[cr]?[xy]\\d?|r|d|points|transform)$',
);

/** Encodes a piece of a URL. A lone surrogate would make that throw, and `..` would climb the path. */
const urlPiece = (text: string): string =>
  /^\.\.?$/.test(text) ? '' : encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));

/** A copy of a template with its placeholders filled in as text. `read` is told when it is for a machine. */
export function fillTemplate(
  template: HTMLTemplateElement,
  read: (name: string, raw: boolean) => string,
  report: (error: unknown) => void,
): Node[] {
  // The copy stays in the template's inert document, so nothing loads before it is filled.
  const copy = template.content.cloneNode(true);
  // React and Vue append to the element itself, and not to its content.
  if (!copy.firstChild) {
    for (const child of template.childNodes) copy.appendChild(copy.ownerDocument!.importNode(child, true));
    copy.normalize();
  }
  const walker = document.createTreeWalker(copy, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    if (!(node instanceof Element)) {
      if (!ACTIVE.test(node.parentElement?.localName ?? ''))
        node.nodeValue = node.nodeValue!.replace(PLACEHOLDER, (_, name: string) => read(name.trim(), false));
      continue;
    }
    for (const { name, value } of [...node.attributes].filter((attribute) =>
      attribute.value.includes('{{'),
    )) {
      const forUrl = HOLDS_URL.test(name);
      const filled = value.replace(PLACEHOLDER, (_, field: string, at: number) => {
        const text = read(field.trim(), forUrl || FOR_MACHINES.test(name));
        return forUrl && at > 0 ? urlPiece(text) : text;
      });
      const vetted = ACTIVE.test(node.localName)
        ? undefined
        : vetAttribute(node.localName, name.toLowerCase(), filled);
      if (vetted !== undefined) node.setAttribute(name, vetted);
      else {
        node.removeAttribute(name);
        if (filled) report(new ViewError('refused', `The attribute "${name}" was left out as unsafe.`));
      }
    }
  }
  return [...copy.childNodes];
}
