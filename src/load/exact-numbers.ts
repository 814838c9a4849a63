/** Marks the numbers that are rewritten in JSON before it is parsed. Data cannot guess it. */
export const TAG = Math.random().toString(36);

const NOT_FINITE = /^(?:NaN|-?Infinity)$/;
const DECIMAL = /^-?(?:0|[1-9]\d*)(?:\.(\d+))?$/;

/** Whether `JSON.parse` would change this number's digits, or refuse it as it does Python's `NaN`. */
export function needsTag(word: string): boolean {
  // Most long decimals were printed from a double, and this is the quick way to tell.
  if (word.includes('.') && String(+word) === word) return false;
  const [decimal, fraction] = DECIMAL.exec(word) ?? [];
  if (!decimal) return NOT_FINITE.test(word);
  if (!fraction) return word.length > 17 || !Number.isSafeInteger(+word);
  const number = +word;
  const shortest = String(number);
  if (word.startsWith(shortest) && /^\.?0*$/.test(word.slice(shortest.length))) return false;
  // C prints the double 0.1 as 0.10000000000000001, which is no reason to make it text.
  return Math.abs(number) >= 1e9 || number.toFixed(Math.min(fraction.length, 100)) !== word;
}

/** An array, as that is an error in the place of a key, just as the number was. */
export const tagged = (word: string): string => `["${TAG}","${word}"]`;

/** Replaces tagged numbers: long integers by bigints, and long decimals by text. A reviver is slow, and recurses. */
export function restoreNumbers(parsed: object): void {
  const holders = [parsed] as Record<string, unknown>[];
  const visit = (holder: Record<string, unknown>, key: string | number, value: unknown): void => {
    if (typeof value !== 'object' || !value) return;
    if (Array.isArray(value) && value[0] === TAG) {
      const word = value[1] as string;
      holder[key] = NOT_FINITE.test(word) ? +word : word.includes('.') ? word : BigInt(word);
    } else holders.push(value as Record<string, unknown>);
  };
  for (let holder; (holder = holders.pop());) {
    if (Array.isArray(holder)) for (let at = 0; at < holder.length; at++) visit(holder, at, holder[at]);
    // `for…in` is much quicker here than a list of keys.
    else
      for (const key in holder)
        if (Object.prototype.hasOwnProperty.call(holder, key)) visit(holder, key, holder[key]);
  }
}
