import { hideUrlPasswords, MASK, URL_PASSWORD } from '../../base/mask.js';
import type { Settings } from '../../contract/settings.js';
import { KEY_START } from './looks.js';
import { isExempt, ruleForName } from './names.js';

export { MASK };

/** Text with a secret inside has one of these marks or starts. Most text has none, and needs no other test. */
const MARKS = /=|:(?:[ "]|[^:@]*@)|" ?:/;
const STARTS = new RegExp(`^(?:Bearer |eyJ|-----|${KEY_START.source})`);

/** Secrets that are known by their form. The first group is what stays. */
const FORMS = Object.values({
  urlPassword: URL_PASSWORD,
  urlKey: /(:\/\/)\w{32,200}(?=@)/g,
  driverPassword: /^([\w.-]+:(?=\S{1,200}@(?:tcp|unix)\()|jdbc:oracle:\w+:\w+\/)\S{1,200}(?=@)/g,
  issuedKey: new RegExp(`(^|[\\s=:/"'])(?:${KEY_START.source})[\\w-]{8,}`, 'g'),
  webToken: /(^|[\s="])eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*/g,
  bearer: /(\bBearer )(?=\S{0,40}\d)[\w.~+/=-]{12,}/g,
  privateKey: /(-----BEGIN [A-Z ]{0,20}PRIVATE KEY[A-Z ]{0,9}-----)[^]*/g,
});

/** `name=`, `"name":` or a header's `Name: `, and the character before it. */
const ASSIGNMENT = /(^|[^\w.-])([\w.[\]-]{1,80})( ?= ?|" ?: ?|: )/g;
const QUOTED = /"(?:[^"\\]|\\.){0,9999}"|'[^']{0,9999}'|\{[^}"]{0,9999}\}/y;

/** The JSON object or list that starts at `from`, or all the rest if it is not closed. */
function nestedAt(text: string, from: number): string {
  const marks = /"(?:[^"\\]|\\.){0,9999}"|[{}[\]]/g;
  marks.lastIndex = from;
  for (let depth = 0, mark; (mark = marks.exec(text)?.[0]);) {
    if (mark[0] !== '"') depth += /[{[]/.test(mark) ? 1 : -1;
    if (!depth) return text.slice(from, marks.lastIndex);
  }
  return text.slice(from);
}

/** How far an unquoted value runs, which depends on the kind of text that it stands in. */
function extentOf(before: string, name: string, sign: string): RegExp | undefined {
  const startsLine = !before || before === '\n';
  if (sign[0] === '"') return /\d*/y;
  // After a colon, several words are a sentence, except in these headers.
  if (sign === ': ')
    return /authorization$|cookie$/i.test(name) ? /[^\n"']*/y : startsLine ? /\S*$/my : undefined;
  if (/[?&#]/.test(before)) return /[^\s&#"]*/y;
  if (startsLine && !/[a-z]/.test(name)) return /.*/y;
  return startsLine || before === ';' ? /.*?(?=;|&\w{1,80}=|$)/my : /[^\s;]*/y;
}

function maskAssignments(text: string, config: Settings): string {
  let [result, done, read] = ['', 0, 0];
  for (const { 0: whole, 1: before, 2: name, 3: sign, index } of text.matchAll(ASSIGNMENT)) {
    const start = index + whole.length;
    const rule = start > read && ruleForName(name!, config);
    const extent = rule && extentOf(before!, name!, sign!);
    if (!rule || !extent) continue;
    QUOTED.lastIndex = extent.lastIndex = start;
    const quoted = QUOTED.exec(text)?.[0].slice(1, -1);
    const isNested =
      sign![0] === '"' && !rule.doubtful && /^(?:\{\s*"|\[\s*["{[])/.test(text.slice(start, start + 40));
    const value = quoted ?? (isNested ? nestedAt(text, start) : extent.exec(text)?.[0]);
    if (!value) continue;
    const from = quoted ? start + 1 : start;
    const isSecret = !/^(?:true|false|null)$/i.test(value) && rule.isSecret(value);
    // A long value is not read again for each name inside it.
    if (isSecret || value.length > 2000) read = from + value.length;
    if (isSecret) [result, done] = [result + text.slice(done, from) + MASK, read];
  }
  return result + text.slice(done);
}

/** Whether masking could change a text. It is far quicker than masking it. */
export function mayHoldSecret(text: string): boolean {
  return MARKS.test(text) || STARTS.test(text);
}

/** The text of the field `name`, with a mask for each secret inside it: in a URL, a setting or a header. */
export function maskText(text: string, name: string, config: Settings): string {
  return mayHoldSecret(text) ? searchAndMask(text, name, config) : text;
}

/** The same without the quick test, which misses a token in the middle of a sentence. */
export function searchAndMask(text: string, name: string, config: Settings): string {
  const masked = maskAssignments(
    FORMS.reduce((rest, form) => rest.replace(form, `$1${MASK}`), text),
    config,
  );
  return masked === text || isExempt(name, config) ? text : masked;
}

/** An object's key as a reader may see it. Data that is keyed by URLs or tokens has secrets there too. */
export function maskKey(key: string, config: Settings): string {
  return maskText(key, '', config);
}

/** Text that the programmer asked to show by itself. Only the password in a URL is masked, as no reader needs that. */
export function maskUrlPassword(text: string, config: Settings): string {
  const masked = text.includes('@') ? hideUrlPasswords(text) : text;
  return masked === text || isExempt('', config) ? text : masked;
}
