import { messageOf, TwillError } from '@twillmc/core';

/** `MALFORMED_PACKET` is a fault in bytes, `INVALID_VALUE` a fault in a value. */
export type FailureCode = 'MALFORMED_PACKET' | 'INVALID_VALUE';

const SHOWN_STEPS = 16;

/** A path as one would write it in code: `items[2].name`. */
export function formatPath(path: readonly PropertyKey[]): string {
  const steps = path.slice(-SHOWN_STEPS).map((step) => {
    if (typeof step !== 'string') return `[${String(step)}]`;
    return /^[A-Za-z_$][\w$]{0,63}$/.test(step) ? `.${step}` : `[${show(step)}]`;
  });
  return (path.length > SHOWN_STEPS ? '…' : '') + steps.join('').replace(/^\./, '');
}

// The path is gathered while the error travels outwards, so that success pays nothing for it.
class Failure extends TwillError {
  readonly #reason: string;
  readonly #path: PropertyKey[] = [];

  constructor(code: FailureCode, reason: string, options?: ErrorOptions) {
    super(code, reason, options);
    this.#reason = reason;
  }

  prepend(steps: readonly PropertyKey[]): this {
    if (steps.length === 0 || this.#path.length > SHOWN_STEPS) return this;
    this.#path.unshift(...steps);
    const before = this.message;
    const after = `${formatPath(this.#path)}: ${this.#reason}`;
    // The stack trace holds a copy of the message, and is what gets printed.
    this.stack = this.stack?.replace(before, () => after);
    this.message = after;
    return this;
  }
}

/** The error for bytes that cannot be read. */
export function malformed(reason: string): TwillError {
  return new Failure('MALFORMED_PACKET', reason);
}

/** The error for a value that cannot be written. */
export function invalid(reason: string): TwillError {
  return new Failure('INVALID_VALUE', reason);
}

/** The error for a value of the wrong type or out of range. */
export function expected(what: string, value: unknown): TwillError {
  return invalid(`Expected ${what}, got ${show(value)}`);
}

/** Turns whatever was thrown into an error with this code, and puts `steps` in front of its path. */
export function failure(code: FailureCode, thrown: unknown, ...steps: PropertyKey[]): TwillError {
  if (thrown instanceof Failure && thrown.code === code) return thrown.prepend(steps);
  return new Failure(code, messageOf(thrown), { cause: thrown }).prepend(steps);
}

/** A short description of any value, for a message. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 64 ? `${value.slice(0, 64)}…` : value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

/** Lists the first few of the allowed values, for a message. */
export function oneOf(values: readonly unknown[]): string {
  if (values.length === 1) return show(values[0]);
  return `one of ${values.slice(0, 12).map(show).join(', ')}${values.length > 12 ? ', …' : ''}`;
}
