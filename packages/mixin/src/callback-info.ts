import { TwillError } from '@twillmc/core';

/** Lets an injector at the head of a method end the call. */
export interface CallbackInfo<Result> {
  /**
   * Skips the method and its other injectors, and returns `result` to the caller.
   *
   * @throws `CALL_FINISHED` if the injector has already returned, as it has after an `await`.
   */
  cancel(result: Result): void;
}

/** Lets an injector at the return of a method read and replace its result. */
export interface CallbackInfoReturnable<Result> {
  /** What the method returned, or what an earlier injector set. */
  readonly returnValue: Result;
  /**
   * Replaces the method's result.
   *
   * @throws `CALL_FINISHED` if the injector has already returned, as it has after an `await`.
   */
  setReturnValue(result: Result): void;
}

/** The `ci` that one injector gets for one call of the method. */
export class InjectorCall implements CallbackInfo<unknown>, CallbackInfoReturnable<unknown> {
  returnValue: unknown;
  /** Whether the injector has cancelled the call or set its result. */
  hasResult = false;
  /** Whether the injector has returned, so that the call has gone on. */
  closed = false;

  constructor(returnValue: unknown) {
    this.returnValue = returnValue;
  }

  cancel(result: unknown): void {
    this.setReturnValue(result);
  }

  setReturnValue(result: unknown): void {
    if (this.closed) {
      throw new TwillError('CALL_FINISHED', 'The call has gone on: an injector must decide before any await. Use wrap');
    }
    this.returnValue = result;
    this.hasResult = true;
  }
}
