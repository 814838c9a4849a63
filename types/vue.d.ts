import type { HTMLAttributes, PublicProps } from 'vue';
import type { EventName, Props, Tag } from './props.js';

/** Vue turns `@view-sort` into `onViewSort`. */
type Handlers = {
  [E in EventName as E extends `view-${infer Rest}` ? `onView${Capitalize<Rest>}` : never]?: (
    event: HTMLElementEventMap[E],
  ) => void;
};
type Elements = {
  [T in Tag]: new () => HTMLElementTagNameMap[T] & {
    $props: HTMLAttributes & PublicProps & Props<T> & Handlers;
  };
};

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- declaration merging
  interface GlobalComponents extends Elements {}
}
