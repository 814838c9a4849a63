/* What the fields of a record tend to be called. */

/** Names that identify the record itself, the likeliest first. `customer_id` may name another record. */
export const OWN_IDS = ['id', 'uuid', 'guid', 'uid', 'sid', 'pk', 'key'];

/** A record's own URL. `html_url` goes first: where an API has both, `url` leads to more JSON. */
export const URL_KEYS = ['html_url', 'htmlUrl', 'web_url', 'webUrl', 'permalink', 'url', 'href'];

/** Where upload libraries keep the sizes of a file. */
export const VARIANT_KEYS = ['variants', 'versions', 'formats', 'sizes'];

// Labels

/** Fields in which a number is a measurement, and not what the record is called. */
export const MEASURED = /^(?:value|label)$/;

/** Fields that a label may leave out with nothing lost, in lower case and without separators. */
export const BOOKKEEPING = ['id', 'typename'];

// Pairs of a name and a value. These are matched in lower case, without separators.

/** What the key that holds a pair's name is called, the likeliest first. */
export const PAIR_NAMES = [
  'key',
  'name',
  'k',
  'field',
  'header',
  'variable',
  'var',
  'setting',
  'option',
  'param',
  'parameter',
  'property',
  'attribute',
  'id',
  'label',
  'nom',
  'nombre',
  'nome',
  'naam',
  'clave',
  'chave',
  'schlüssel',
];

/** The key that holds a pair's value. The group is what stands before that word. */
export const PAIR_VALUE = /^(.*?)(?:val(?:ue|ues|eur|or|ore)?|^v|^wert|^waarde)$/;

/** Keys that may name a value, but do not make their record a pair. */
export const ID_OR_LABEL = /(?:id|label)$/;
