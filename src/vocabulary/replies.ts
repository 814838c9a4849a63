/* What the keys of a reply tend to mean. Each pattern tests a key's `phraseOf`, such as `next page token`. */

/** Names that say nothing but "here is what you asked for". */
export const CARRIER =
  /(?:^| )(?:data|results?|records|hits|rows|entr(?:y|ies)|docs|edges|nodes)$|^(?:values?|list|elements|objects|resources|features|embedded|response|payload|body|collection|d)$/;

/** Only a page of a longer list has these. */
export const PAGING =
  /\b(?:pagination|paging|cursors?|continuation|has (?:more|next)|(?:per|next|prev|previous|current|last) ?page|page (?:size|info|number|token)|total pages|next (?:\w+ )?(?:token|link|marker|offset)|truncated)\b|^(?:next|page|offset|skip|start at|continue)$/;

/** Words for the request, its outcome and its paging, in place of the thing that was asked for. */
export const PROTOCOL =
  /\b(?:total|count|limit|pages|request|response|results?|query|search|api|odata|took|timed|elapsed|copyright|attribution|errors?|warnings?)\b|^(?:ok|success|jsonrpc|typename|cnt)$/;

/** Words that envelopes use, and records too. */
export const EITHER =
  /\b(?:max|page|next|prev|previous|more|schema|license|updated|num|nb|number)\b|^(?:status|(?:status |ret |err ?)?(?:code|msg|message)|done|size|start|end|first|last|self|href|ur[il]|version|etag|time(?: ?stamp)?|context)$/;

/** Objects and lists that accompany the rows, and are never the rows. */
export const ASIDE =
  /(?:^| )(?:meta(?: ?data)?|links?|errors?|warnings?|pagination|paging|cursors?|information|facets?|aggregations|units|headers?)$|info$|^(?:included|includes|extensions|page|shards|status|request|query params|params|parameters|schema|context|attr|total|resource|scope)$/;

/** Signs that an object is one thing in its own right. */
export const IDENTITY =
  /^(?:id|uu?id|guid|sku|slug|key|login|email|title|label|subject|(?:full |first |last |display |user ?)?name|(?:date )?created(?: at| on| date| time)?|(?:order|invoice) (?:id|no|number))$/;

/** A key that is a value itself: a number, a date, a code, an id or an address. */
export const DATA_KEY = /^[-+]?\d|^[A-Z]{2,3}$|^[a-z]{2}[-_][A-Z]{2}$|\d\D+\d|\d{3}|.[/@]/;
