import { Seam } from '../../base/seam.js';
import type * as footers from './footers.js';

export const footerSeam = new Seam<typeof footers>();
