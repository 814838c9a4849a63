import type { HTMLAttributes } from 'svelte/elements';
import type { EventName, Props, Tag } from './props.js';

type Handlers = { [E in EventName as `on${E}`]?: (event: HTMLElementEventMap[E]) => void };
type Elements = { [T in Tag]: HTMLAttributes<HTMLElementTagNameMap[T]> & Props<T> & Handlers };

declare module 'svelte/elements' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- declaration merging
  interface SvelteHTMLElements extends Elements {}
}
