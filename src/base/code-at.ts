/**
 * `text.charCodeAt(at)`, for loops over data. V8 has many kinds of string, and once a call has met five of
 * them it looks the method up for every character, which takes three times as long.
 */
export function codeAt(text: string, at: number): number {
  return String.prototype.charCodeAt.call(text, at);
}
