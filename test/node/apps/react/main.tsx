import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import 'lit-auto-view/elements';
import type {} from 'lit-auto-view/types/react';

const rows = [{ sold: 48213 }, { sold: 5 }];

// @ts-expect-error There is no such formatter.
export const misspelt = <x-view as="curency" />;

function App() {
  const [direction, setDirection] = useState('');
  return (
    <>
      <x-table-for rows={rows} sortable onview-sort={({ detail }) => setDirection(detail.sort[0].direction)}>
        <x-field name="sold" label="Sold" />
      </x-table-for>
      <output>{direction}</output>
    </>
  );
}

createRoot(document.querySelector('#app')!).render(<App />);
