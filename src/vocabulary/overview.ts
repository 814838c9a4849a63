/*
 * What the fields that people choose for a list tend to be called. Each pattern tests a name's `phraseOf`,
 * and in a list of them the earlier is the likelier.
 */

// What a record is called

export const NAMES = [
  /^(?:name|title|subject|headline|summary|titel|titre|t[ií]tulo|nombre|nom|nome|naam|namn|navn|nazwa|bezeichnung)$/,
  /^(?:display|friendly|human|common|short|long|full|host|file|domain|nick) ?name$/,
  /^(?:domain|topic|question|caption)$/,
];

/** Names that may be those of something else, as `plan name` is on an order. */
export const OTHER_NAMES = [/(?:name| title| label)$/, /^(?:nazwa|nombre|nom|nome) /, /^slug$/];

/** Numbers and codes that people quote. */
export const CODES = [
  /^(?:\w+ )?(?:number|num|no|nr|nummer|n[uú]m[eé]ro)$/,
  /^(?:key|symbol|ticker|slug|handle|sku|code|reference|ref|path|email)$/,
];

/** Numbers that belong to something else than the record, or only give its place. */
export const NOT_ITS_NUMBER =
  /^(?:vat|tax|card|revision|house|street|page|line|track|disc|sequence|version|severity|routing) /;

export const TEXTS = [
  /^(?:message|msg|text|body|content)$/,
  /^desc(?:ription)?$/,
  / (?:message|text|description)$|^reason$/,
];

// What people choose next

export const SEVERITY =
  /^(?:log )?(?:level|severity|priority)(?: text| name)?$|^(?:result|conclusion|outcome)$/;

export const AMOUNTS = [
  /^(?:grand |order )?total(?: amount| price)?$|^(?:amount total|gross amount)$/,
  /^(?:amount|price|cost|balance|value)$/,
  /^(?!.*(?:discount|tax|vat|fee|shipping|refund))(?:.* )?(?:amount|price|cost|balance|revenue|salary)\b/,
];

/** A field that says what the amounts and quantities beside it count. */
export const UNIT_FIELD = /^(?:units?|uom|asset)$/;
export const QUANTITY = /^(?:quantity|qty|fee)$/;

export const PARTIES = [
  /^(?:customer|client|contact|buyer|seller|merchant|vendor|supplier|payee|payer|counterparty|company|person|patient)(?: name)?$/,
  /^(?:from|to|sender|recipient)(?: name| email)?$/,
  /^(?:author|user|owner|creator|actor|assignee|reporter|requester|artist|director|publisher|(?:created|opened) by)s?(?: ?name| login| email)?$/,
  /^(?:billing(?: details| address)?|team|organi[sz]ation|project|(?:\w+ )?email(?: address)?)(?: name)?$/,
];

export const CATEGORIES = [
  /^(?:type|kind|category|class|typ|tipo|kategorie)$/,
  /^(?:role|action|event|method|direction|visibility|engine|plan|tier|mode|genre|language|provider|platform|protocol)$/,
  / (?:type|kind|category|class|genre)$/,
];

export const CREATION = [
  /^(?:date |time )?creat(?:ed|e|ion)\b/,
  /^(?:date|time|timestamp|ts|date ?time)(?: utc| unix.*)?$/,
  /\b(?:creat\w+|opened|placed|issued|published|posted|sent|start(?:ed)?|launch|release)\b/,
];

export const DEADLINE = /\b(?:due|deadline|expir\w+|ends?|until|valid (?:after|to))\b/;

export const CHANGE = /update|modif|chang|edited/;

export const PLACES = [
  /^(?:region|location|(?:availability )?zone|datacenter|namespace|city|country)(?: name| code)?$/,
  /^(?:address|adresse|phone(?: number)?)$/,
];

export const MEASURES = [
  /^(?:size|duration|quantity|qty|count|score|rating|memory|ram|disk|capacity)\b/,
  /\b(?:size|duration|count|total|rating|score)\b/,
];

// What people leave out

/** Notes of the API on its own format. */
export const PLUMBING =
  /^(?:object|resource(?: type)?|typename|e?tag|livemode|node id|index|(?:api|schema|resource) version|v|rev(?:ision(?: number)?)?)$|\b(?:hash|checksum|token|cursor|fingerprint)$/;

/** Names of links that lead to more JSON, whatever they look like. */
export const API_LINK = /^(?:self(?: link| url)?|links|(?:\w+ )?uris|resource uri|odata \w+)$/;

export const LINK = /(?:^| )(?:url|uri|href|link)s?$/;

/** Fields beside which `state` is a part of an address. */
export const ADDRESS = /^(?:city|zip|post(?:al)? ?code|street|county|country)/;

// Nested objects

/** Objects that hold more of the record's own fields, and not those of another record. */
export const OWN_PARTS =
  /^(?:meta(?:data)?|spec|attributes|properties|fields|info|data|details|snippet|profile|commit|request|response|stats|statistics)$/;

/** The field that stands for an object with no label. Those of the first pattern say no more than the object's name. */
export const FACES = [
  /^(?:state|phase|slug|text|display|rendered|en|common)$/,
  /^(?:status|email|ip|city|code|key|reference|id)$/,
];

/** A unit at the end of a heading. */
export const UNIT =
  / (?:in )?(?:ms|msecs?|millis(?:econds)?|s|secs?|seconds|mins|minutes|[un]s|micros|nanos|bytes|cents)$/i;
