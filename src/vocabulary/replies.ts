/*
 * What the keys of a reply tend to mean. A pattern whose name ends in `_KEY` tests a key as it is spelt.
 * The others test its `phraseOf`, such as `next page token`.
 */

// Envelopes

/** Names that say nothing but "here is what you asked for". */
export const CARRIER = /* @__PURE__ */ new RegExp(
  '(?:^| )(?:data|results?|records|hits|rows|entr(?:y|ies)|docs|edges|nodes)$|' +
    '^(?:values?|list|elements|objects|resources|features|embedded|response|payload|body|collection|d)$',
);

/** Only a page of a longer list has these. */
export const PAGING = /* @__PURE__ */ new RegExp(
  '\\b(?:pagination|paging|pageable|cursors?|continuation|has (?:more|next)|' +
    '(?:per|next|prev|previous|current|last) ?page|page (?:size|info|number|token)|total pages|' +
    'next (?:\\w+ )?(?:token|link|marker|offset)|truncated)\\b|' +
    '^(?:next|page|offset|skip|start at|continue)$',
);

/** Words for the request, its outcome and its paging, in place of the thing that was asked for. */
export const PROTOCOL = /* @__PURE__ */ new RegExp(
  '\\b(?:total|count|limit|pages|request|response|results?|query|search|api|odata|' +
    'took|timed|elapsed|copyright|attribution|errors?|warnings?)\\b|' +
    '^(?:ok|success|jsonrpc|typename|cnt)$',
);

/** Words that envelopes use, and records too. */
export const ENVELOPE_OR_RECORD = /* @__PURE__ */ new RegExp(
  '\\b(?:max|page|next|prev|previous|more|schema|license|updated|num|nb|number)\\b|' +
    '^(?:status|(?:status |ret |err ?)?(?:code|msg|message)|' +
    'done|size|start|end|first|last|self|href|ur[il]|version|etag|time(?: ?stamp)?|context)$',
);

/** Objects and lists that accompany the rows, in place of holding them. */
export const ASIDE = /* @__PURE__ */ new RegExp(
  '(?:^| )(?:meta(?: ?data)?|links?|errors?|warnings?|pagination|paging|cursors?|' +
    'information|facets?|aggregations|units|headers?)$|info$|' +
    '^(?:included|includes|extensions|page|shards|status|' +
    'request|query params|params|parameters|schema|context|attr|total|resource|scope)$',
);

/** Those of them that are the rows after all, when they are the bulk of a reply. */
export const ASIDE_OR_ROWS = /info(?:rmation)?$|^(?:status|page|resource|units|parameters|extensions)$/;

/** Signs that an object is one thing in its own right. */
export const IDENTITY = /* @__PURE__ */ new RegExp(
  '^(?:id|uu?id|guid|sku|slug|key|login|email|' +
    'title|label|subject|(?:full |first |last |display |user ?)?name|' +
    '(?:date )?created(?: at| on| date| time)?|(?:order|invoice) (?:id|no|number))$',
);

/** The signs of identity that a list may have too. */
export const HEADING = /^(?:name|title|label)$/;

/** A field that says what kind of thing an object is. */
export const KIND = /^(?:resource )?(?:type|kind|object)$/;

/** A field in which an envelope may call itself a list or a collection. */
export const ENDS_IN_KIND = /(?:^| )(?:type|kind|object)$/;

/** A field that says how the request went. */
export const OUTCOME = /^(?:status|stat|code|cod|msg|message)$/;

/** Where a reply says what failed. */
export const ERRORS_KEY = /^errors?$/i;

/** A field that is filled only by a failure, and what some services put there when there is none. */
export const FAILURE_KEY = /^(?:has_?|is_?)?err(?:ors?)?_?(?:messages?|msg|description|code)?$/i;
export const NO_FAILURE = /^(?:0+|2\d\d|none|false|succe\w*|no[ _]?errors?)$|\bok$/i;

/** A flag that says whether the request went well, a field that has a code for that, and codes that say it did not. */
export const SUCCESS_KEY = /^(?:ok|(?:is_?)?success(?:ful)?)$/i;
export const OUTCOME_KEY = /^(?:stat(?:us)?|result|(?:status|ret|err(?:or)?)?_?code)$/i;
export const FAILED = /^(?:[45]\d\d$|err|fail)|_(?:limit|denied|error)$/i;

/** Words of a message that tells of a failure. */
export const COMPLAINT =
  /(?<!no )error|exceed|fail|denied|unauthori|expired|invalid|try again|unavailable|too many|timed? ?out|rate limit|over quota|throttl|forbidden/i;

/** A field of the lines of an order. */
export const QUANTITY_KEY = /quantity|qty/i;

/** Fields that are a quantity only beside a price. */
export const COUNT_KEY = /^(?:count|units|hours)$/i;

/** With a quantity, either of these makes rows the lines of an order: a name for the list, or another field. */
export const LINES = /(?:items?|lines?|products?|positions?|articles?|cart|basket)$/;
export const LINE_DETAIL_KEY = /price|amount|total|sku|product/i;

/** The ending of a field that names a record, its own or another. */
export const REFERENCE_ENDING = / (?:ids?|uuid|number|no|ref|reference)$/;

/** A field that may be an ID, under whatever name. */
export const ID_LIKE = /(?:^| )(?:(?!paid|void|grid)\w{0,2}id|number|no|ref|reference|sha|hash)$/;

/** A field that says how far a thing has come, unless it says that the request went well. */
export const STATE = /^(?:status|state)$/;

/** Keys that a converter from XML adds: the declaration, namespaces and schemas. */
export const XML_NOTE_KEY = /^\?xml|^[@_-]?(?:xmlns|xsi)\b/;

/** Keys that only JSON made from XML has. JSON-LD's own also start with `@`. */
export const XML_KEY = /^\?xml|xmlns|^#text$|^\$$|^@(?!(?:id|type|context|graph|timestamp)$|\w+\.)/;

/** The two parts of a statistical cube, in JSON-stat and in SDMX. Neither means anything without the other. */
export const CUBE_KEYS = [
  [/^dimension$/, /^value$/],
  [/^structures?$/, /^dataSets$/],
];

/** A key that is a value itself: a number, a date, a code, an id or an address. */
export const DATA_KEY = /^[-+]?\d|^[A-Z]{2,3}$|^[a-z]{2}[-_][A-Z]{2}$|\d\D+\d|\d{3}|.[/@]/;

// Totals

/** A field that may count the rows that came. */
export const ROW_COUNT_KEY = /count|cnt|total|size|returned|^num|results/i;

/** A field that may count the rows of all pages. */
export const TOTAL_COUNT =
  /total|found|matched|available|estimate|^(?:nb|num|number)(?: of)? (?:hits|results)/;

/** What is left of a key that counts rows, once these words are taken out, is nothing or the list's name. */
export const COUNTING = /* @__PURE__ */ new RegExp(
  '\\b(?:total|count|size|num|number|nb|of|found|matched|available|estimated?|odata|' +
    '(?:total)?(?:result|hit|item|record|row|element|object|doc)s?|entries|matches)\\b| ',
  'g',
);

/** An object beside the rows that may hold their total. */
export const PAGING_BLOCK = /(?:^| )(?:meta|metadata|pagination|paging|page|information|attr|summary)$|info$/;

/** Fields of a bill, whose total is money. */
export const BILLING = /currency|sub ?total|tax|discount/;

/** What a row costs, which a total may be the sum of. */
export const COST_KEY = /price|amount|cost|total/i;

// Columns and tuples

/** A list that may name the columns of the tuples beside it. */
export const COLUMN_LIST = /col(?:umn)?s?\b|fields|head|names|keys|meta/;

/** The column that makes lists of values a time series. */
export const TIME_KEY = /^(?:time|date)/;

// Rows that are a shell around a payload

/** Names that say nothing of what they hold, so a smaller object under one is a payload too. */
export const PAYLOAD_KEY =
  /^(?:properties|attributes|_source|fields|node|data|resource|payload|doc|document|record|item)$/i;

/** Fields that a shell has whatever it carries, which are no sign that the row has content of its own. */
export const SHELL_KEY =
  /^_|^(?:id|type|kind|key|self|cursor|links|meta|relationships|geometry|(?:full_?)?url|(?:creat|updat)ed?_?(?:time|at))$/i;

/** Fields that only say what a row is and where it lives. */
export const REFERENCE_KEY = /^(?:type|url|href)$/;

// The next page

/** A field that may hold the link to the next page. */
export const NEXT_PAGE =
  /^(?:odata |hydra |(?:ur[il]|link) )?next(?: ?(?:page|records|results))?(?: ?(?:ur[il]|link|href|path))?$/;

/** A name that says its value is an address, and no cursor. */
export const ADDRESS = /(?:ur[il]s?|links?|href|path)$/;

/** A flag that says whether another page follows, and one that says the opposite. */
export const HAS_MORE =
  /^(?:has (?:more|next)|(?:is )?more\b)|truncated$|^(?:incomplete results|exceeded transfer limit)$/;
export const IS_LAST =
  /^(?:is )?last(?: page)?$|^(?:done|pagination complete|end of (?:list|results|stream))$/;

/** A cursor or link that is only there while another page follows. A token to sync by comes on the last page. */
export const NEXT_MARK = /* @__PURE__ */ new RegExp(
  '^(?:odata |hydra |(?:ur[il]|link) )?next(?: ?(?:page|records?|results?|batch|start|max))?' +
    '(?: ?(?:ur[il]|link|href|path|params|number|id|key|index|position|offset|skip|range))?$|' +
    '^next ?(?!sync)(?:\\w+ )*(?:token|cursor|marker)$|continuation|' +
    '^(?:continue|last evaluated key|(?:resumption|pagination|paging|skip) (?:token|state))$',
);

/** A cursor that may be for this page or for the next. */
export const BARE_MARK = /^(?:(?:after |end )?cursor|after|marker|bookmark|page token)$/;

export const PAGE_COUNT =
  /^(?:(?:total|nb|num|number of) ?pages|(?:total )?pages? ?count|(?:last|max) ?page)$/;

/** An object beside the rows that tells of their pages. */
export const ABOUT_PAGES = /pag|cursor|link|meta|info|^(?:attr|attributes|view|continue|result|response)$/;

/** Flags that may be only about this page, so that a whole one says nothing of the next. */
export const ABOUT_THIS_PAGE = /^(?:truncated|incomplete results|exceeded transfer limit|done)$/;

/** What stands before the meaning in a header's name, as in `x-pagination-total`. */
export const HEADER_PREFIX_KEY = /^(?:x-)?(?:[a-z]{2}-(?=total|next|continuation)|pagination-|paging-)?/;
