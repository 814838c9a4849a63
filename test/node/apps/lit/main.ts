import { html, LitElement, render } from 'lit';
import { tableFor, viewStyles } from 'lit-auto-view';
import 'lit-auto-view/elements';
import 'lit-auto-view/styles.css';

const rows = [{ sold: 48213 }, { sold: 5 }];

class App extends LitElement {
  static styles = viewStyles;
  render() {
    return tableFor(rows, { fields: [{ name: 'sold', as: 'currency' }] });
  }
}
customElements.define('my-app', App);

const report = ({ detail }: HTMLElementEventMap['view-sort']) =>
  (document.querySelector('output')!.value = detail.sort[0].direction);
render(
  html`<my-app></my-app><x-table-for .rows=${rows} sortable @view-sort=${report}></x-table-for><output></output>`,
  document.body,
);
