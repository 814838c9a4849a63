/*
 * The words of names that may mean a secret. All but `NUMBER_KEY` are matched against a name's `phraseOf`.
 * The rules in `guess/secrets/names.ts` rank them, and see only names with a word of `SECRET` or `WEAK_SECRET`.
 */

/** Words that suggest a secret wherever they stand in a name. */
export const SECRET = /* @__PURE__ */ new RegExp(
  'pass ?(?:wor[dt]|wd|phrase|code)|' +
    'contrase[nñ]a|mot de passe|wachtwoord|kennwort|\\bsenha|hasło|пароль|密码|パスワード|' +
    'secrets?(?: ?keys?)?\\d*\\b|' +
    '(?:api|app|access|priv|private|ssh|signing|encryption|master|license|auth|client|session) ?keys?\\b|' +
    'sessid\\b|\\b(?:pwd|jwt|t?otp|cvv2?|cvc2?|ssn|mnemonic|seed phrase|social security (?:number|no)|' +
    '(?:recovery|backup|security|mfa|2fa) codes?|' +
    '(?:card|cc) ?(?:number|num|no)|sess(?:ion)? ?id|conn(?:ection)? ?str(?:ing)?s?)\\b',
);

/** Words that do so only as what the name is about: `access_token`, but not `token_price`. */
export const WEAK_SECRET = /token|credential|creds|auth|bearer|cookie|pin|pw|pass|key|salt|card|pan|cc/;

/** What may follow such a word and leave it the subject. */
export const QUALIFIERS = /* @__PURE__ */ new RegExp(
  '\\d*(?: (?:hash|digest|enc|encrypted|plain|value|string|header|code|data|raw|b64|base64|v?\\d+|' +
    'prod|production|live|dev|test|staging|old|new|backup|confirm|confirmation|for .*))*$',
);

/** A name that ends like this tells about a secret, and does not hold one. */
export const ABOUT_SECRET = /* @__PURE__ */ new RegExp(
  '(?:^| )(?:at|date|time|counts?|types?|kind|names?|length|limit|used|' +
    'created|expires(?: in| on)?|expiry|expiration|changed(?: on)?|updated(?: on)?|' +
    'status|state|policy|enabled|required|attempts|last ?(?:4|four|used)|check|result|strength|' +
    'scopes?|version|ttl|days|seconds|algorithm|method|provider|source|owner|by|' +
    'arn|ref|file|path|prefix|fingerprint|description|symbol|address|usage)$',
);

/** The end of a name for something that happens to a secret, which may hold its time. The source of a pattern. */
export const EVENT = ' (?:change|(?:re)?set|rotat|updat|modif|expir|until|sent|time)\\w*(?: on)?$';

/** The ID of a secret. */
export const SECRET_ID = /^secret id$/;

/** A name with `token` anywhere in it. */
export const MENTIONS_TOKEN = /\btoken\b/;

// Names that only sound like secrets

/** A token that marks a place in a list, or a request. */
export const CURSOR_TOKEN =
  /(?:page|pagination|paging|continuation|next|prev|previous|sync|cursor|idempotency) tokens?$/;

/** What a thing is known by or found at. A session's ID is a secret itself. */
export const ID_OR_URL = /(?<!sess|session) (?:ids?|ur[li])$/;

/** A pin on a circuit board or a map. */
export const OTHER_PIN = /\b(?:gpio|led|io|input|output|digital|analog|map) pin$/;

/** A pass that is a ticket, a road or a round of work. */
export const OTHER_PASS =
  /\b(?:boarding|season|day|bus|ski|mountain|render|first|second|last|low|high|band|forward) pass$/;

/** Keys that are public, or that look something up. */
export const OTHER_KEYS = /* @__PURE__ */ new RegExp(
  '\\b(?:public|pub|publishable|' +
    'sort|partition|range|hash|row|foreign|cache|object|s3|idempotency|' +
    'routing|issue|project|translation|i18n|message|lookup|meta|tag|parameter) keys?$',
);

// What a name can be about. These are sources of patterns, as `QUALIFIERS` may follow each.

/** Things that are more often counted than listed: `total_tokens`. */
export const COUNTABLE = '(?:token|secret|credential|cookie|key)s\\b(?<!\\bkeys)|(?:per|first|max) token';

/** What a request signs in with. */
export const CREDENTIAL =
  '(?:access|refresh|auth|api|id|session|bearer|csrf|bot) ?token|credential|' +
  '\\b(?:creds|bearer|cookie|pw|(?:db|user|smtp|admin) ?pass)|' +
  '^(?:(?:x|proxy|http|headers?) )*authorization';

/** A token of any kind, which may be a coin or a count. */
export const TOKEN = 'token';

/** A PIN, unless it is an `OTHER_PIN`. */
export const PIN = '\\bpin';

/** A password, or the result of a test. */
export const PASS = '\\bpass';

/** A payment card, or any other. */
export const CARD = '\\b(?:(?:credit|debit)? ?card|pan|cc)';

/** Keys that do not say what they are for. */
export const BARE_KEYS = '^(?:(?:primary|secondary) )?keys?';

/** Any other keys, and words that often stand for one. */
export const KEYS_OR_AUTH =
  '(?:\\b|account|secret|service|admin|write|storage|shared)keys?|\\b(?:auth|authorization|salt)';

// Fields inside an object under a secret's name

/** An object whose numbers may be counts: `tokens: { input: 12 }`. */
export const HOLDS_COUNTS = /token|pass$/;

/** Fields that go with a secret, and are none. */
export const HARMLESS_DETAIL =
  /^(?:user|username|login|email|host|port|label|title|decimals|mode|default mode)$/;

/** Fields that hold the secret, even when it is a number. */
export const SECRET_ITSELF = /^(?:value|code)$/;

// Fields that tell about the value beside them

/** A flag that calls the value a secret. */
export const SECRET_FLAG = /^(?:is )?(?:secret|sensitive|secure|secured|masked)$/;

/** Fields that stand beside a card's number. */
export const CARD_DETAIL = /^(?:exp|cv[cv]|card ?holder)/;

/** A number that only its neighbours can show to be a card's. */
export const NUMBER_KEY = /^(?:number|num)$/i;
