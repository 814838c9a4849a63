/** The children that match a selector. A server has none. */
export function childrenOf<E extends Element>({ children }: Element, selector: string): E[] {
  return [...(children ?? [])].filter((child): child is E => child.matches(selector));
}
