import { html } from 'lit';
import type { FormatterTools } from '../contract/formatter.js';

/** Without leave to use the clipboard, the text is left selected for the reader to copy. */
async function copy(button: HTMLElement, text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    button.ariaPressed = 'true';
    setTimeout(() => (button.ariaPressed = null), 2000);
  } catch {
    getSelection()?.selectAllChildren(button.parentElement!);
  }
}

/** A button that copies a text, to stand beside it. */
export function copyButton(text: string, name: string, { t }: FormatterTools): unknown {
  const press = ({ target }: Event): Promise<void> => copy(target as HTMLElement, text);
  const words = `${t('overview.copy')}: ${name}`;
  return html`<button type="button" class="view-copy" part="copy" title=${words} aria-label=${words} @click=${press}></button>`;
}
