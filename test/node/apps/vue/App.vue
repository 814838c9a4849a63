<script setup lang="ts">
import { ref } from 'vue';
import 'lit-auto-view/elements';
import type {} from 'lit-auto-view/types/vue';

const rows = ref([{ sold: 48213 }, { sold: 5 }]);
const direction = ref('');
</script>

<template>
  <x-table-for :rows="rows" sortable @view-sort="direction = $event.detail.sort[0].direction">
    <x-field name="sold" label="Sold" />
  </x-table-for>
  <output>{{ direction }}</output>
  <!-- @vue-expect-error There is no such formatter. -->
  <x-view v-if="false" as="curency" />
</template>
