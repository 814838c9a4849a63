import '@observablehq/inputs/dist/index.css';
import { table } from '@observablehq/inputs';

const rows = await (await fetch('/rows.json')).json();
document.querySelector('#stage').append(table(rows, { height: 600, rows: 26 }));
