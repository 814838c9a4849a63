import type { FeatureEntry, TableHost } from './feature.js';

const hasFilters = ({ filters }: TableHost): boolean => !!filters && filters.length !== 0;

/** The features that load when they are switched on. Their hooks are called in this order. */
export const FEATURES: readonly FeatureEntry[] = [
  // Loading
  { isOn: (host) => host.paging === 'auto', holdsRows: () => true, load: () => import('./paging/paging.js') },

  // Selection. Its count keeps its room when it is hidden, so it comes before the toolbar's buttons.
  { isOn: (host) => !!host.selectable, load: () => import('./selection/selection.js') },

  // The overview
  { isOn: (host) => host.isOverview, holdsRows: () => true, load: () => import('./overview/overview.js') },

  // Columns and state
  {
    isOn: (host) => !!host.givenState || host.adjustable || host.columnStates.length > 0,
    holdsRows: (host) => !!host.givenState?.holdsRows,
    load: () => import('./state/controller.js'),
  },
  { isOn: (host) => host.adjustable, load: () => import('./adjusting/controller.js') },

  // Filters and summaries
  {
    isOn: (host) => host.filterable || hasFilters(host),
    holdsRows: hasFilters,
    load: () => import('./filters/apply-filters.js'),
  },
  { isOn: ({ filterable }) => filterable, load: () => import('./filters/filter-controls.js') },
  { isOn: ({ summaries }) => summaries, load: () => import('./summaries/summaries.js') },

  // Keyboard
  { isOn: (host) => host.navigable, load: () => import('./navigation/navigation.js') },
];
