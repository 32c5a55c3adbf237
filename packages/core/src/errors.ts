/**
 * What Twill throws. The `code` is stable, so programs can test it; the message is for people and may change.
 *
 * @example
 * try {
 *   Identifier.parse('Not an id');
 * } catch (error) {
 *   if (error instanceof TwillError && error.code === 'INVALID_IDENTIFIER') console.log(error.message);
 * }
 */
export class TwillError extends Error {
  override readonly name: string = 'TwillError';
  /** The kind of mistake, in upper snake case. */
  readonly code: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/**
 * The message of whatever was thrown, which in JavaScript need not be an `Error`. Never throws.
 *
 * @example
 * await server.flush().catch((error) => console.warn(`Saving failed: ${messageOf(error)}`));
 */
export function messageOf(thrown: unknown): string {
  try {
    return thrown instanceof Error ? thrown.message : String(thrown);
  } catch {
    return 'a value that cannot be printed';
  }
}

/** Throws unless `value` is a function, so that the mistake shows where it is made and not at the first call. */
export function checkFunction(value: unknown, role: string): void {
  if (typeof value !== 'function') {
    throw new TwillError('INVALID_ARGUMENT', `${role} must be a function, not ${messageOf(value)}`);
  }
}
