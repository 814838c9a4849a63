import { hideUrlPasswords } from './mask.js';

/** What kind of mistake a {@link ViewError} reports. */
export type ViewErrorCode =
  | 'unknown-formatter'
  | 'unknown-option'
  | 'bad-option'
  | 'unsuited-value'
  | 'refused'
  | 'load-failed'
  | 'missing-presenter'
  | 'missing-input'
  | 'unknown-field'
  | 'unknown-variant'
  | 'bad-presenter'
  | 'cycle';

/**
 * A programmer's mistake, thrown; or a problem with data, handed to `onError`.
 *
 * @example view(1, 'curency') // ViewError: Unknown formatter "curency". Did you mean "currency"?
 */
export class ViewError extends Error {
  override readonly name = 'ViewError';
  readonly code: ViewErrorCode;
  /** The HTTP status, if `src` was answered with one that is not a success. */
  declare readonly status?: number;

  constructor(code: ViewErrorCode, message: string, options?: ErrorOptions) {
    super(hideUrlPasswords(message), options);
    this.code = code;
  }
}

/** Whether a thrown value is the programmer's to fix, and so must not be swallowed as bad data. */
export function isViewError(error: unknown): error is ViewError {
  return attempt(() => error instanceof ViewError) ?? false;
}

/** The result of `work`, or `undefined` when it throws. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/**
 * A thrown value in words. Data can throw anything, even something that throws when read. `fetch` and
 * database drivers quote the URL that failed, password and all.
 */
export function messageOf(error: unknown): string {
  return (
    attempt(() =>
      hideUrlPasswords(
        error instanceof Error ? String(error.message) : typeof error === 'string' ? error : '',
      ),
    ) ?? ''
  );
}

/** Builds something from options, turning the platform's complaint into a `ViewError`. */
export function withOptionErrors<T>(build: () => T): T {
  try {
    return build();
  } catch (cause) {
    throw isViewError(cause)
      ? cause
      : new ViewError('bad-option', `Bad option: ${messageOf(cause)}`, { cause });
  }
}

/** Throws unless an option holds what `expected` describes. */
export function assertOption(holds: unknown, option: string, expected: string): asserts holds {
  if (!holds) throw new ViewError('bad-option', `The option "${option}" must be ${expected}.`);
}

/** Throws unless an option is missing or a whole number. */
export function assertCount(value: unknown, option: string, least = 0): void {
  const whole = Number.isInteger(value) || value === Infinity;
  assertOption(
    value === undefined || (whole && (value as number) >= least),
    option,
    `a whole number from ${least} up`,
  );
}

/** Whatever kept data from loading, as a `ViewError`. `lead` goes before its message. */
export function loadFailure(cause: unknown, lead = ''): ViewError {
  return isViewError(cause) ? cause : new ViewError('load-failed', lead + messageOf(cause), { cause });
}
