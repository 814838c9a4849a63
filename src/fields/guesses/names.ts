import { memo } from '../../base/cache.js';
import { traitsOfName } from '../../guess/traits.js';
import { phraseOf } from '../../values/words.js';
import type { PreparedField } from '../field.js';

/**
 * An English name, and words of the shipped languages that mean the same. Each is tested on a phrase
 * with a space at either end, since `\b` knows only ASCII letters.
 */
const SYNONYMS: [string, RegExp][] = [
  // `número de habitantes` is a count, and `erstellt von` a person.
  ['', / (?:count|total|anzahl|von|por|par|door|przez|oleh) | n[uú]m[eé]ro d[ei]? /],
  [
    'id',
    / (?:id|n[uú]m[eé]ro?|nr|nro|[čc][ií]slo|nomor|numaras?[ıi]?|k[oó]d[eu]?|codice|kennung|cep|cpf|cnpj|номер|код|индекс|رقم|شماره|کد|מזהה|קוד|क्रमांक|कोड) |(?:[号號]|[编代][码碼]|編碼|コード|번호|코드|[^ -~]id) $/,
  ],
  [
    'date',
    /datum | (?:fecha|data d[ei]|tarihi?|tanggal|дата|تار[يی]خ|תאריך|दिनांक|तारीख) |(?:日期|日付|날짜|일자) $/,
  ],
  [
    'time',
    / (?:erstellt|ge(?:ä|ae)ndert|aktualisiert|zeit(?:stempel|punkt)?|cr[ei]a[dt][oa]|ac?tualizad[oa]|cr[ée]{2}|modifi[ée]|horodatage|aggiornato|aangemaakt|gewijzigd|tijdstip|skapad|uppdaterad|utworzono|czas|vytvořeno|čas|zamanı?|dibuat|waktu|создано?|обновл[её]но?|время|створено|оновлено|час|وقت|زمان|זמן|समय) |\S am $|(?:时间戳?|時間|日時|時刻|시간|시각|일시) $/,
  ],
  [
    'the year',
    /(?:jahr|jaar|年份?|年度|[년연]도) $| (?:a[ñn]n?o|ann[ée]e|år|rok|yıl|tahun|год|рік|سنة|سال|שנה|वर्ष) /,
  ],
];

function saysAnything(name: string): boolean {
  const { identifier, year, epoch, days } = traitsOfName(name);
  return identifier || year || !!epoch || days;
}

const inEnglish = memo((key: string): string | undefined => {
  const phrase = ` ${phraseOf(key)} `;
  return SYNONYMS.find(([, words]) => words.test(phrase))?.[0];
}, 2000);

/** The name that says most about a field: its key, its whole path, or the English for its key. */
export function tellingName({ key, name }: PreparedField, sample: readonly unknown[]): string {
  if (saysAnything(key)) return key;
  // Names matter only to numbers and dates, so other fields need not compile the patterns.
  const first = sample.find((value) => value != null && value !== '');
  const matters = typeof first === 'string' ? first.charCodeAt(0) < 58 : typeof first !== 'boolean';
  return (matters && !saysAnything(name) && inEnglish(key)) || name;
}
