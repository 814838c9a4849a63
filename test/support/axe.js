import '/node_modules/axe-core/axe.min.js';

/** What axe finds wrong in an element, one line for each rule. */
export const violations = async (element) =>
  (await window.axe.run(element)).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
