import { Seam } from '../base/seam.js';
import type * as queries from './queries.js';

/** A table fills this before it asks for anything but its rows as they came. */
export const querySeam = new Seam<typeof queries>();
