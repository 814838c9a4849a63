import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import 'lit-auto-view/elements';

@Component({
  selector: '#app',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <x-table-for [rows]="rows" sortable (view-sort)="direction.set($event.detail.sort[0].direction)">
      <x-field name="sold" label="Sold" />
    </x-table-for>
    <output>{{ direction() }}</output>
  `,
})
export class App {
  rows = [{ sold: 48213 }, { sold: 5 }];
  direction = signal<string | undefined>('');
}

void bootstrapApplication(App);
