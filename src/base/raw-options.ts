/** Options whose names are known only at run time. */
export type RawOptions = Readonly<Record<string, unknown>>;

/** The options whose names pass `test`. One that is `undefined` counts as not given. */
export function filterOptions(
  options: RawOptions | undefined,
  test: (name: string) => boolean = () => true,
): RawOptions {
  return Object.fromEntries(
    Object.entries(options ?? {}).filter(([name, value]) => value !== undefined && test(name)),
  );
}
