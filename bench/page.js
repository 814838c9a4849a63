// Runs in the browser. The runner calls one job's `measure` on each fresh page.
import { jobs } from './jobs/index.js';

window.measure = (job, ...args) => jobs[job].measure(...args);
