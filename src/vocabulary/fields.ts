/* What the name of a field says about its values. Each pattern tests a name's `phraseOf`, such as `created at`. */

/** Names of counts, whatever they count: `code count` is no code. */
export const COUNT = /\b(?:per|count|total|sum|(?:number|num|no) of|lines)\b|^(?:num|n) /;

/** Names of numbers that name things. A name is one if any of these matches. */
export const IDENTIFIERS = [
  /(?:(?<!pa|\bb|val|iqu|lu|ybr|cov|\ba|\bm|\bgr)ids?|codes?|nummer)(?: \d+)?$/,
  /\b(?:zip\d?|postal|plz|sku|ref|reference|key|pk|fk|fips|isbn|issn|ean|upc|gtin|iban)(?: \d+)?$/,
  /\b(?:port|pin|(?:tele)?phone|tel|fax|version|build|revision|serial|identifier|imei)(?: \d+)?$/,
  /(?:\w (?:no|nr|num|numbers?)|^(?:no|nr|number|year))(?: \d+)?$|^(?:id|fk|c[oó]digo) /,
];

export const YEAR = /\b(?:years?|yr|fy)\b|year$/;

/** Names that always hold a point in time. */
export const DATE =
  /\w (?:at|on)$|(?<!candi|vali|man|to )date\b|\b(?:datetime|timestamp|epoch|ts|dob|birthday|expires|expiry|deadline)\b/;

/** Names that may hold one. A verb counts only as the last word: `updated rows` is a count. */
export const TIMES = [
  /\b(?:[acm]|birth|start|end|create|update|event|unix)?time\b/,
  /\b(?:created|updated|modified|edited|deleted|published|posted|started|ended|finished)(?: (?:utc|ms|millis|s|sec|unix))?$/,
  /\b(?:changed|closed|opened|resolved|registered|joined|submitted|accessed|expired|scheduled)$/,
  /^(?:crawled|reported|recorded|observed|synced|added|removed|completed)$|^(?:last|first) (?!speed)\w{2,}ed$/,
  /^last (?:update|change|sync|run|active|activity|access|visit)$/,
  /\b(?:start|end|since|until|when|dt|due|exp|iat|nbf|expiration|seen|login|sunrise|sunset)(?: (?:utc|ms|millis|s|sec|unix))?$/,
];

/** Words that make a time-like name a length or an amount: `total time`, `expires in`. */
export const NO_POINT_IN_TIME =
  /\b(?:duration|elapsed|latency|spent|total|cpu|ns|us|nanos|micros|bytes|size|amount|balance|count|by)\b| in$/;

/** Names of calendar days, which have no time of day. */
export const CALENDAR_DAY = /(?:\b|birth)(?:date|day|dob)\b|\w on$|\b(?:year|month)$/;

/** Names of months. A `period` may also be a season, such as `2011-12`. */
export const MONTH = /months?\b|^ym$/;
export const PERIOD = /\bperiod$/;

/** Names of the time on a clock somewhere. `local updated at` is about a local copy. */
export const LOCAL_TIME =
  /^(?!.*\b(?:utc|gmt)\b).*\blocal(?:$|time| (?!creat|updat|modif|sync)(?:\w+ )?(?:date|time|departure|arrival|start|end))/;

/** Endings that give the unit of an epoch time. */
export const EPOCH_MILLISECONDS = / (?:ms|millis|milliseconds)$/;
export const EPOCH_FINER = / (?:in )?(?:[nu]s|usec|(?:nano|micro)(?:s|seconds)?)$/;

/** Names of lengths of time. */
export const DURATION =
  /(?:duration|elapsed|latency|time|timeout|interval|delay|period|length|ttl|wait|took)\b/;

/** A name's last word, the milliseconds in it, and whether it has other meanings, as `us` and `s` do. */
export const TIME_UNITS: [RegExp, number, boolean?][] = [
  [/ (?:ms|msecs?|millis|milliseconds)$/, 1],
  [/ (?:seconds|secs)$/, 1000],
  [/ (?:minutes|mins)$/, 60_000],
  [/ (?:s|sec)$/, 1000, true],
  [/ (?:us|usec|micros|microseconds)$/, 1e-3, true],
  [/ (?:ns|nanos|nanoseconds)$/, 1e-6, true],
];

/** Words beside which a unit does not say what a number counts: `wind speed ms`. */
export const RATE = /\b(?:per|rate|speed|wind|velocity|id|count)\b/;

/** Names of sizes in bytes, and endings that make one a rate or a share. */
export const BYTES = /\bbytes\b|\bbyte (?:size|length)$/;
export const SHARE_OF_BYTES = / (?:s|sec|second|percent|pct|ratio)$/;

/** Names of shares out of a hundred. With a number beside it, the word is about something else: `top 1 percent income`. */
export const PERCENT =
  /(?:^|(?<!\d) )(?:percent(?:age)?|pct|per cent)\b(?! (?:id|count|bps|basis|type|rank|\d+)\b)/;
export const PERCENT_SIGN_KEY = /(?<!\d ?)%(?!\w)/;

/** Names of places in an order. An index may also be a measure, as `uv index` is. */
export const ORDINAL =
  /(?:^|(?<!price|cost|value|market|stock) )(?:index|idx|seq|sequence|nonce|offset|block(?: height)?)$/;

/** Names that ask a question. */
export const FLAG = /^(?:is|has|can|should|was) |\b(?:enabled|flag)$/;

export const VERSION = /\b(?:version|ver)$/;

export const POSITION =
  /\b(?:pos|position|coords?|coordinates?|loc|location|point|cent(?:er|re|roid)|bbox|lat ?l\w+)$/;

/**
 * An English name, and words of the shipped languages that mean the same. Each is tested on a phrase
 * with a space at either end, since `\b` knows only ASCII letters.
 */
export const SYNONYMS: [string, RegExp][] = [
  // `número de habitantes` is a count, and `erstellt von` a person.
  ['', / (?:count|total|anzahl|von|por|par|door|przez|oleh) | n[uú]m[eé]ro d[ei]? /],
  [
    'id',
    / (?:id|n[uú]m[eé]ro?|nr|nro|[čc][ií]slo|nomor|numaras?[ıi]?|k[oó]d[eu]?|codice|kennung|cep|cpf|cnpj) /,
  ],
  [
    'id',
    / (?:номер|код|индекс|رقم|شماره|کد|מזהה|קוד|क्रमांक|कोड) |(?:[号號]|[编代][码碼]|編碼|コード|번호|코드|[^ -~]id) $/,
  ],
  [
    'date',
    /datum | (?:fecha|data d[ei]|tarihi?|tanggal|дата|تار[يی]خ|תאריך|दिनांक|तारीख) |(?:日期|日付|날짜|일자) $/,
  ],
  [
    'time',
    / (?:erstellt|ge(?:ä|ae)ndert|aktualisiert|zeit(?:stempel|punkt)?|aangemaakt|gewijzigd|tijdstip) |\S am $/,
  ],
  [
    'time',
    / (?:cr[ei]a[dt][oa]|ac?tualizad[oa]|cr[ée]{2}|modifi[ée]|horodatage|aggiornato|skapad|uppdaterad) /,
  ],
  [
    'time',
    / (?:utworzono|czas|vytvořeno|čas|zamanı?|dibuat|waktu|создано?|обновл[её]но?|время|створено|оновлено|час) /,
  ],
  ['time', / (?:وقت|زمان|זמן|समय) |(?:时间戳?|時間|日時|時刻|시간|시각|일시) $/],
  [
    'the year',
    /(?:jahr|jaar|年份?|年度|[년연]도) $| (?:a[ñn]n?o|ann[ée]e|år|rok|yıl|tahun|год|рік|سنة|سال|שנה|वर्ष) /,
  ],
];
