import { toCode } from './to-code.js';

export const FRAMEWORKS = { html: 'HTML', lit: 'Lit', react: 'React', vue: 'Vue' };

const ELEMENTS = {
  explorer: { tag: 'x-explorer', property: 'value' },
  table: { tag: 'x-table-for', property: 'rows', flags: ' sortable searchable exportable' },
  list: { tag: 'x-definition-list-for', property: 'value' },
  value: { tag: 'x-view', property: 'value' },
};

const IMPORT = "import 'lit-auto-view/elements';";
const inAttribute = (text) => text.replaceAll('&', '&amp;').replaceAll("'", '&#39;');
const declare = (options) =>
  options ? `const options = ${toCode(options).replaceAll('</', '<\\/')};\n` : '';

const WRITERS = {
  html: ({ tag, flags, first, options }) =>
    `<script type="module" src="lit-auto-view.min.js"></script>
<${tag} src="data.json"${first ? ' path="0"' : ''}${options ? ` options='${inAttribute(JSON.stringify(options))}'` : ''}${flags}></${tag}>`,
  lit: ({ tag, property, flags, value, options }) => `import { html } from 'lit';
${IMPORT}

${declare(options)}export const preview = (data) =>
  html\`<${tag} .${property}=\${${value}}${options ? ' .options=${options}' : ''}${flags}></${tag}>\`;`,
  react: ({ tag, property, flags, value, options }) => `${IMPORT}

${declare(options)}export const Preview = ({ data }) => (
  <${tag} ${property}={${value}}${options ? ' options={options}' : ''}${flags} />
);`,
  vue: ({
    tag,
    property,
    flags,
    value,
    options,
  }) => `<!-- Set the compiler's isCustomElement to (tag) => tag.startsWith('x-'). -->
<script setup>
${IMPORT}

${declare(options)}defineProps(['data']);
</script>

<template>
  <${tag} :${property}="${value}"${options ? ' :options="options"' : ''}${flags} />
</template>`,
};

/** The code that gives what the playground shows, in the chosen framework. */
export function resultCode({ framework, shape, options, data, overview }) {
  const first = shape === 'list' && Array.isArray(data);
  const { flags = '', ...element } = ELEMENTS[shape];
  return WRITERS[framework]({
    ...element,
    flags: overview && shape !== 'value' ? ` overview${flags}` : flags,
    first,
    value: first ? 'data[0]' : 'data',
    options: /table|list/.test(shape) && options.overrides && options,
  });
}
