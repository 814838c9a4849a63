/** What a value sorts by. Kinds sort in this order, and `undefined` (blank) comes last. */
export type SortKey = number | bigint | Date | boolean | string | undefined;
