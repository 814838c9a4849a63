import createPurifier, { type Config } from 'dompurify';
import { lazy } from '../base/cache.js';
import { attempt } from '../base/errors.js';
import { vetAttribute } from './attributes.js';

type Policy = Config['TRUSTED_TYPES_POLICY'];

const RULES: Config = {
  USE_PROFILES: { html: true },
  FORBID_TAGS: 'style form input button select option optgroup datalist textarea template slot dialog'.split(
    ' ',
  ),
  FORBID_ATTR: 'id name style part exportparts slot for popover popovertarget command commandfor'.split(' '),
  ALLOW_DATA_ATTR: false,
};

/** A policy under our own name: DOMPurify's can be created once, and that may be the app's turn. */
function ownPolicy(): Policy {
  const factory = (globalThis as { trustedTypes?: { createPolicy(name: string, rules: object): Policy } })
    .trustedTypes;
  // This pass-through policy is safe: only our DOMPurify has it, to parse into an inert document.
  const rules = { createHTML: (markup: string) => markup, createScriptURL: () => '' };
  return attempt(() => factory?.createPolicy('lit-auto-view', rules)) ?? null;
}

/** A private DOMPurify, since hooks on the shared one would reach the app, and the app's would reach us. */
const purifier = lazy((): ((markup: string) => string) | undefined => {
  if (typeof window === 'undefined') return undefined;
  const purify = createPurifier(window);
  // Where it is not supported, DOMPurify hands markup back untouched.
  if (!purify.isSupported) return undefined;
  purify.setConfig({ ...RULES, TRUSTED_TYPES_POLICY: ownPolicy() } as Config);
  purify.addHook('uponSanitizeAttribute', (node, attribute) => {
    if (vetAttribute(node.localName, attribute.attrName, attribute.attrValue) === undefined)
      attribute.keepAttr = false;
  });
  const clean = (markup: string): string => String(purify.sanitize(markup));
  // When Trusted Types refuse the policy, every result is silently empty.
  return attempt(() => clean('<b>x</b>')) ? clean : undefined;
});

/** Markup that is safe to insert, or `undefined` where nothing can sanitize it. */
export function sanitize(markup: string): string | undefined {
  return purifier()?.(markup);
}
