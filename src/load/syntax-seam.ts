import { Seam } from '../base/seam.js';
import type * as syntax from './syntax-error.js';

/** The code that finds a syntax error, for text that must be read at once. */
export const syntaxSeam = new Seam<typeof syntax>();
