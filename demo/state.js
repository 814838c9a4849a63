const listeners = new Set();

/** Everything the demo shows follows from this. */
export const state = {
  locale: 'en-US',
  timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
  theme: 'light dark',
  dataSet: 'invoices',
  overview: true,
  admin: false,
};

export const redraw = () => listeners.forEach((listener) => listener());
export const onChange = (listener) => listeners.add(listener);

export function update(changes) {
  Object.assign(state, changes);
  redraw();
}
