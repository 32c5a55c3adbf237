import { TwillError } from '@twillmc/core';

/** Lets an injector at the head of a method end the call. */
export interface CallbackInfo<Result> {
  /** Skips the method and its other injectors, and gives the caller `result`. */
  cancel(result: Result): void;
}

/** Lets an injector at the return of a method read and replace its result. */
export interface CallbackInfoReturnable<Result> {
  /** What the method returned, or what an earlier injector set. */
  readonly returnValue: Result;
  setReturnValue(result: Result): void;
}

/** What one injector decides about one call. */
export class Decision implements CallbackInfo<unknown>, CallbackInfoReturnable<unknown> {
  returnValue: unknown;
  made = false;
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
    this.made = true;
  }
}
