/** The formatters of `lit-auto-view/formatters`, so that a viewer that lacks one can say what to import. */
export const BUILT_IN_FORMATTERS =
  `blank boolean currency date datetime definitionList delimited duration email enum fileLink guess html
htmlSafe human identifier image json link list masked number percentage phone precision relative self
sentence size table text time`.split(/\s/);
