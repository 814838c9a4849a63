import { unsafeCSS, type CSSResult, type LitElement } from 'lit';
import { memo } from '../../base/cache.js';
import { assertOption, attempt } from '../../base/errors.js';

/** A style sheet: one of the page's, one that was constructed, a `css` literal, or its text. */
export type Styles = CSSStyleSheet | CSSResult | string;

const fromText = memo((text: string) => unsafeCSS(text).styleSheet!, 50);

/** A shadow root adopts only constructed sheets, so the page's own are copied. */
function adoptable(styles: Styles): CSSStyleSheet {
  if (typeof styles === 'string') return fromText(styles);
  const sheet = (styles as CSSResult | null)?.styleSheet ?? styles;
  const rules = sheet instanceof CSSStyleSheet && attempt(() => sheet.cssRules);
  assertOption(rules, 'styles', 'style sheets that the page can read, or CSS text');
  return sheet.ownerNode ? fromText(Array.from(rules, ({ cssText }) => cssText).join('')) : sheet;
}

/** Keeps the style sheets that a table has besides its own. */
export class Sheets {
  #given: readonly Styles[] = [];
  #adopted: CSSStyleSheet[] = [];

  adopt({ shadowRoot: root }: LitElement, given: readonly Styles[]): void {
    const same =
      given.length === this.#given.length && given.every((styles, at) => styles === this.#given[at]);
    if (same || !root?.adoptedStyleSheets) return;
    const sheets = given.map(adoptable);
    root.adoptedStyleSheets = [
      ...root.adoptedStyleSheets.filter((sheet) => !this.#adopted.includes(sheet)),
      ...sheets,
    ];
    [this.#given, this.#adopted] = [given, sheets];
  }
}
