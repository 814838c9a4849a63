/** Options after the types have done their work. */
export type Bag = Readonly<Record<string, unknown>>;

/** The options whose names pass `test`. One that is `undefined` counts as not given. */
export function filterOptions(options: Bag | undefined, test: (name: string) => boolean = () => true): Bag {
  return Object.fromEntries(
    Object.entries(options ?? {}).filter(([name, value]) => value !== undefined && test(name)),
  );
}
