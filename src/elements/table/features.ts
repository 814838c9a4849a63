import type { FeatureEntry } from './feature.js';

/** The features that load when they are switched on. Their hooks are called in this order. */
export const FEATURES: readonly FeatureEntry[] = [
  // Columns and state
  {
    isOn: (host) => !!host.givenState || host.adjustable || host.columnStates.length > 0,
    holdsRows: (host) => !!host.givenState?.holdsRows,
    load: () => import('./state/controller.js'),
  },
  { isOn: (host) => host.adjustable, load: () => import('./adjusting/controller.js') },

  // Filters and summaries

  // Selection and keyboard
  { isOn: (host) => !!host.selectable, load: () => import('./selection/selection.js') },
  { isOn: (host) => host.navigable, load: () => import('./navigation/navigation.js') },
];
