import { ClientSideRowModelModule, createGrid } from 'ag-grid-community';

const rowData = await (await fetch('/rows.json')).json();
createGrid(
  document.querySelector('#stage'),
  { rowData, columnDefs: Object.keys(rowData[0]).map((field) => ({ field })), animateRows: false },
  { modules: [ClientSideRowModelModule] },
);
