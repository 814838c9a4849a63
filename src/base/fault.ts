import { isViewError } from './errors.js';

/** Stands for a value that threw when it was read. */
export class Fault {
  constructor(readonly error: unknown) {}
}

/** The result of `read`, or a `Fault` if data makes it throw. */
export function guarded<A>(read: (argument: A) => unknown, argument: A): unknown {
  try {
    return read(argument);
  } catch (error) {
    if (isViewError(error)) throw error;
    return new Fault(error);
  }
}
