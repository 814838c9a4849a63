import { html, nothing, type TemplateResult } from 'lit';
import type { FormatterTools } from '../../contract/formatter.js';
import { isSameOrigin } from '../../safety/url.js';

/** The `detail` of a `view-action` event. */
export interface ActionDetail {
  readonly url: string;
  readonly method: string;
  readonly value: unknown;
  readonly record: unknown;
}

const meta = (name: string): string | undefined =>
  document.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content;

/** The page's CSRF field, as Rails and Laravel publish it. It never goes to another origin. */
function csrfField(url: string): { name: string; value: string } | undefined {
  const value = isSameOrigin(url) && meta('csrf-token');
  return value ? { name: meta('csrf-param') ?? '_token', value } : undefined;
}

/** Stops an event unless the user confirms. */
export function confirmed(event: Event, question: string | undefined): boolean {
  if (question && !confirm(question)) event.preventDefault();
  return !event.defaultPrevented;
}

/** A form whose button sends a request that a link cannot. */
export function actionForm(
  detail: ActionDetail,
  question: string | undefined,
  content: unknown,
  tools: FormatterTools,
): TemplateResult {
  const { url, method } = detail;
  const csrf = csrfField(url);
  const submit = (event: Event): void => {
    const form = event.currentTarget as HTMLFormElement;
    // Read again: the token may have changed, or the form may have come from a server.
    Object.assign(form.querySelector('input')!, csrfField(form.action) ?? { name: '', value: '' });
    const action = new CustomEvent('view-action', {
      detail,
      bubbles: true,
      composed: true,
      cancelable: true,
    });
    if (confirmed(event, question) && !form.dispatchEvent(action)) event.preventDefault();
  };
  const override = method === 'post' ? nothing : html`<input type="hidden" name="_method" value=${method}>`;
  const fields = html`<input type="hidden" name=${csrf?.name ?? nothing} value=${csrf?.value ?? nothing}>${override}<button part="action">${content}</button>`;
  return tools.tag(
    'form',
    { class: 'view-action', method: 'post', action: url, '@submit': submit as never },
    fields,
  );
}
