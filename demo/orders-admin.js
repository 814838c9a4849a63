import { listOrders, shipOrders } from './orders-server.js';

export const admin = document.createElement('section');
admin.innerHTML = `<button id="ship">Ship the selected orders</button>
  <x-table-for caption="Orders" selectable filterable adjustable sortable searchable></x-table-for>
  <dialog aria-label="Order"><x-definition-list-for></x-definition-list-for>
    <form method="dialog"><button>Close</button></form></dialog>`;
const [ship, table, dialog] = admin.children;

table.source = listOrders;
table.state = new URLSearchParams(location.search).get('view');
table.addEventListener('view-state', ({ detail }) =>
  history.replaceState(null, '', `?view=${encodeURIComponent(JSON.stringify(detail.state))}#orders`),
);
table.addEventListener('view-row', ({ detail }) => {
  dialog.firstChild.value = detail.record;
  dialog.showModal();
});
ship.addEventListener('click', async () => {
  await shipOrders(table.selection);
  table.selection = [];
  table.refresh();
});
setInterval(() => table.isConnected && table.refresh(), 2000);
