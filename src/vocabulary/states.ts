/* The words for the state that a record is in. Each pattern tests a `phraseOf`, such as `past due`. */

/** Names of fields that hold a state. */
export const STATUS = /(?:^| )(?:status|state|phase|health|stage|estado|statut|stato)$/;

/** States that are good, doubtful or bad whatever they are said of. `open` and `closed` can be either. */
export const TONE_WORDS = {
  positive:
    /^(?:ok|paid|succe(?:ss|ssful|eded)|completed?|done|active|running|available|online|healthy|approved|delivered|fulfilled|passed|verified|confirmed|resolved|ready)$/,
  warning: /^(?:pending|waiting|warn(?:ing)?|degraded|unpaid|on hold|paused)$/,
  negative:
    /^(?:fail(?:ed|ure)?|error(?:ed)?|fatal|critical|declined|rejected|overdue|past due|unhealthy|crashed|undelivered|bounced|timed out)$/,
};
