/* The names of amounts and their currencies. Each pattern tests a name's `phraseOf`, such as `unit price`. */

/** Names that end in a word for money. `total weight` does not. */
export const MONEY = [
  /(?:^| )(?:amount|amt|(?:sub)?total|price|cost|fee|tax|vat|balance|discount|shipping|refund|revenue)s?$/,
  /(?:^| )(?:salary|spend|budget|profit|tip|paid|net|gross|betrag|preis|prix|montant|precio|importe|preço|valor)s?$/,
  /^value$|^total (?:due|outstanding|refunded)$/,
];

/** A name that starts with a word for money, and what follows. `price index` is no money, so that must qualify it. */
export const LEADING_MONEY = /^(?:amount|price|cost|balance) (.+)/;

/** What may follow such a word: a state, a condition, an end of a range, or which price it is. */
export const MONEY_QUALIFIERS = [
  /^(?:\w{3,}(?:ed|able)|due|sent|spent|held|owing|owed|pending|remaining|outstanding|overdue|left|sold)\b/,
  /^(?:per|before|after|with|without|inc|incl|including|ex|excl|excluding|net|gross|total|each|for|on|at|of)\b/,
  /^(?:min|max|minimum|maximum|avg|average|mean|median|low|lowest|high|highest|open|close|from|start|end)\b/,
  /^(?:new|old|current|previous|prev|last|original|final|opening|closing|today|yesterday|change|diff|delta)\b/,
  /^(?:retail|wholesale|list|sale|regular|special|buy|sell|bid|ask|estimate|actual|limit|basis|forward|off)\b/,
  /^(?:(?:hour|dai|week|month|year)ly|annual|labou?r|materials?|unit|credit|debit|cash|decimal|value|in|out)$/,
  /^(?:adult|child|senior|student|member|local|foreign|domestic|display|internal|external|\d+\w?)\b/,
  /^to (?:be|pay|send|receive|spend|refund|collect|capture|charge|settle|transfer|invoice|bill|customer|company|date)\b/,
];

/** Words that make it something else. One amount `to` or `per` another is a ratio. */
export const NOT_MONEY = [
  /\b(?:id|count|qty|quantity|rate|ratio|percent(?:age)?|pct|weight|hours|points|level|tier|base|minor)\b/,
  /\b(?:index|score|factor|multiple|thousands|millions|billions)\b/,
  / to (?:\w+ )*(?:revenue|value|profit|budget|cost|price|salary)s?$| per (?:earnings|book|sales|revenue|cent)\b/,
];

/** Names of amounts that may also hold a rate, a count or a flag: `tax: 19`. */
export const MAY_BE_NO_AMOUNT = /^(?:discount|(?:sales )?tax|vat|value|paid|net|price list)$|^amount of /;

/** Names of amounts that may say how many there are: `amount sold`. */
export const MAY_BE_COUNT = /^amount\b/;

export const CURRENCY =
  /^(?:iso )?(?:currency|ccy|währung|waehrung|moneda|moeda|devise|valuta)(?: iso)?(?: code| id)?$/;

/** The currency of one amount among several. Its group is that amount's name. */
export const CURRENCY_OF = /^(.+) (?:currency(?: code)?|unit)$/;

/** An ending that such a field may leave out: `fee currency` is the currency of `fee amount`. */
export const AMOUNT_ENDING = / (?:amount|value|price|total)$/;

/** The number in an object such as `{ value, currency }`. */
export const AMOUNT_MEMBER = /^(?:amount|value)$/;

/** Words that say that an amount counts its currency's minor unit, or millionths. */
export const MINOR_UNIT =
  /(?<!per)(?:^| )(?:in )?(?:cents?|pence|pennies|centavos|centimes|paise|kobo|groszy|rappen)\b| minor(?: units?)?$/;
export const MILLIONTHS = / (?:in )?micros$/;

/** Names that end in a currency's code only by chance, as it is a word or an abbreviation too. */
export const NO_CURRENCY = [
  / (?:all|top|try|cup|gel|pen|mad|mop|bob|sos|bam|lak|yer|dop|ang|dem|esp|rol|sit|gip|nio|ern)$/,
  / (?:kgs|std|amd|ltl|mtl|cve|mru|svc|ssp|bsd|xxx)$/,
  // These are money after a word that can be nothing else.
  /(?:^| )(?:total|net|gross|value|tip) (?:cop|php)$/,
];
