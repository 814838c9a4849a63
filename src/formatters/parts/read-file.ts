import type { Settings } from '../../contract/settings.js';
import { readAttachment, type Attachment } from '../../guess/attachment.js';
import { firstMember } from '../../guess/label.js';
import { hidesFields } from '../../guess/label-loss.js';
import { isRecord } from '../../values/kinds.js';
import { declaredLabel } from '../../values/record.js';

/** A file, and how to speak of it. */
export interface ShownFile extends Attachment {
  /** What its record calls it, if that has no file name. It says more than the end of a URL. */
  readonly title: string | undefined;
  /** Its record has more fields than are shown. */
  readonly partial: boolean;
}

/** Reads a file for `fileLink` or `image`. `titles` are the members that may hold its title. */
export function readFile(
  value: unknown,
  titles: readonly string[],
  style: string | undefined,
  config: Settings,
): ShownFile | undefined {
  const file = readAttachment(value, config, style);
  if (!file || !isRecord(value)) return file && { ...file, title: undefined, partial: false };
  const isNamed = firstMember(value, [...config.fileMethods, 'name'], config) !== undefined;
  const label = isNamed ? undefined : (declaredLabel(value) ?? firstMember(value, titles, config));
  const title = typeof label === 'string' ? label : undefined;
  return { ...file, title, partial: hidesFields(value, title ?? file.name, file.source) };
}
