<script lang="ts">
  import 'lit-auto-view/elements';
  import type {} from 'lit-auto-view/types/svelte';

  const rows = $state.raw([{ sold: 48213 }, { sold: 5 }]);
  let direction = $state('');
</script>

<x-table-for {rows} sortable onview-sort={(event) => (direction = event.detail.sort[0].direction ?? '')}>
  <x-field name="sold" label="Sold"></x-field>
</x-table-for>
<output>{direction}</output>
