import type { Engine } from './engine.js';

/** Whether the app has a say in what guessing does. It is no method, so that the lean entry leaves it out. */
export function isCustomised({ equipment, formatters, rules, config }: Engine): boolean {
  const replaced = Object.entries(equipment.formatters).some(([name, own]) => formatters.get(name) !== own);
  return replaced || rules.length > 0 || config.defaultFormatter !== 'auto';
}
