import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { EventName, Props, Tag } from './props.js';

type Handlers = { [E in EventName as `on${E}`]?: (event: HTMLElementEventMap[E]) => void };
type Elements = {
  [T in Tag]: DetailedHTMLProps<HTMLAttributes<HTMLElementTagNameMap[T]>, HTMLElementTagNameMap[T]> &
    Props<T> &
    Handlers;
};

declare module 'react' {
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- declaration merging
    interface IntrinsicElements extends Elements {}
  }
}
