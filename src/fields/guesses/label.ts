import type { AnyRecord } from '../../base/any-record.js';
import type { RawOptions } from '../../base/raw-options.js';
import { isAttachment } from '../../guess/attachment.js';
import { labelOf } from '../../guess/label.js';
import { maskerFor } from '../../guess/secrets.js';
import { traitsOfName } from '../../guess/traits.js';
import { isPresented } from '../../values/description.js';
import { isRecord } from '../../values/kinds.js';
import { keysOf, readKey } from '../../values/record.js';
import type { FieldRule } from './field-rule.js';

export const label: FieldRule = {
  name: 'label',
  reason: 'objects that share a label, so a field that differs is added',
  match({ values, tools: { config } }) {
    const isBare = (value: unknown): value is AnyRecord =>
      isRecord(value) && !isPresented(value) && !isAttachment(value, config);
    if (values.length < 2 || !isBare(values[0])) return false;
    const shared = labelOf(values[0], config);
    const sharesLabel = (value: unknown): value is AnyRecord =>
      isBare(value) && labelOf(value, config) === shared;
    if (typeof shared !== 'string' || !values.every(sharesLabel)) return false;

    /** A member that is short enough for a label, and no secret. */
    const member = (object: RawOptions, key: string): string | undefined => {
      const value = readKey(object, key);
      const fits = typeof value === 'number' || (typeof value === 'string' && value.length <= 80);
      return fits && maskerFor(key, config)(value, object) === value ? String(value) : undefined;
    };
    const variety = (key: string): number => new Set(values.map((value) => member(value, key))).size;
    // The same ID in every row is the same thing, rightly called the same.
    if (member(values[0], 'id') && variety('id') === 1) return false;
    // Words tell a reader more than codes, times and numbers do.
    const isWords = (key: string): boolean =>
      !traitsOfName(key).identifier && /^(?!https?:)[^\d-]/.test(member(values[0] as AnyRecord, key) ?? '');
    const [best] = keysOf(values[0])
      .slice(0, 30)
      .map((key) => ({ key, count: variety(key), words: isWords(key) }))
      .filter(({ count }) => count > 1)
      .sort((a, b) => +b.words - +a.words || b.count - a.count);
    return (
      best &&
      ((value) => {
        const detail = sharesLabel(value) && member(value, best.key);
        return detail ? { as: 'text', value: `${shared} (${detail})`, partial: true } : undefined;
      })
    );
  },
};
