/** The starts that issuers give their keys so that a leak can be noticed. */
export const KEY_START =
  /[sr]k_(?:live|test)_|sk-(?=[\w-]{30})|whsec_|gh[pousr]_|github_pat_|glpat-|xox[abprs]-/;

const ISSUED = new RegExp(`^(?:${KEY_START.source}|sk[_-]|eyJ[\\w-]+\\.)`);

export function isCount(value: unknown): boolean {
  return typeof value === 'string' ? /^[\d.]{1,9}$/.test(value) : /number|bigint/.test(typeof value);
}

/** Text that a machine made up: a known kind of key, long hex, or Base64 that does not read as words. */
export function isRandom(value: unknown): boolean {
  if (typeof value !== 'string') return false;
  const text = value.slice(0, 200);
  if (ISSUED.test(text) || /^[\da-f]{32,}$/i.test(text)) return true;
  // Names keep to one case for a word, and put their digits together.
  const changes = text.match(/[a-z](?=[A-Z\d])|\d(?=[a-zA-Z])|[A-Z](?=\d)/g)?.length ?? 0;
  return /^[\w+/=-]{16,}$/.test(text) && /[A-Z]/.test(text) && /\d/.test(text) && changes * 6 > text.length;
}

/** Text that could be a key: more than a word, a number, a date, a ticket such as `OPS-12`, or a file. */
export function isKeyLike(value: unknown): boolean {
  if (typeof value !== 'string') return false;
  const text = value.slice(0, 200);
  return (
    isRandom(text) ||
    /^(?:Bearer|Basic) \S{6,}$|^[a-z]{20,}=*$|secret|^-----BEGIN/i.test(text) ||
    (/^\S{6,}$/.test(text) &&
      /[a-z]/i.test(text) &&
      /[\d!$%*=]/.test(text) &&
      !/^[A-Z][A-Z\d]*-\d+$|^\d{4}-\d\d\b|^arn:|:\/\/|\.[a-z]{2,4}$|^oauth\d$/.test(text))
  );
}

export function isCardNumber(value: unknown): boolean {
  return /^(?:\d[ -]?){13,19}$/.test(String(value));
}
