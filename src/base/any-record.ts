/** An object from data, whose keys and values may be anything. */
export type AnyRecord = Readonly<Record<string, unknown>>;
