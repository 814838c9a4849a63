/** Plain data as it would be written in JavaScript. */
export function toCode(value) {
  if (typeof value === 'string')
    return `'${JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return `[${value.map(toCode).join(', ')}]`;
  if (typeof value !== 'object' || !value) return String(value);
  const keyOf = (key) =>
    key === '__proto__' ? `[${toCode(key)}]` : /^[a-z_$][\w$]*$/i.test(key) ? key : toCode(key);
  return `{ ${Object.entries(value)
    .map(([key, item]) => `${keyOf(key)}: ${toCode(item)}`)
    .join(', ')} }`;
}
