import { TwillError } from '@twillmc/core';

/** Why a list was not read or changed. Its message is for whoever asked. */
export class ListError extends TwillError {
  override readonly name: string = 'ListError';

  /** `LIST_UNAVAILABLE` is no fault of the request's. */
  constructor(message: string, code: 'CHANGE_REFUSED' | 'LIST_UNAVAILABLE' = 'CHANGE_REFUSED') {
    super(code, message);
  }
}
