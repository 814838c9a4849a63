import 'tabulator-tables/dist/css/tabulator.css';
import { FormatModule, SortModule, Tabulator } from 'tabulator-tables';

Tabulator.registerModule([FormatModule, SortModule]);
const data = await (await fetch('/rows.json')).json();
new Tabulator('#stage', { data, autoColumns: true, height: 600 });
