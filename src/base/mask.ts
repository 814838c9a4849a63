/** Always the same length, which gives nothing away. */
export const MASK = '••••••••';

/** Digits and a slash after the colon are a port. The password runs to the last `@` before the host. */
export const URL_PASSWORD =
  /(:\/\/[^\s:/?#"[]{0,200}:)(?!\d+[/?,])(?:(?!:\/\/)[^\s"]){1,2000}?(?=@(?![^\s/?#,;"]{0,200}@))/g;

/** The text with a mask for the password of each URL in it. */
export function hideUrlPasswords(text: string): string {
  return text.replace(URL_PASSWORD, `$1${MASK}`);
}
