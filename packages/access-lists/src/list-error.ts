import { TwillError } from '@twillmc/core';

/** Why a list was not read or changed. Its message is for whoever asked. */
export class ListError extends TwillError {
  override readonly name: string = 'ListError';

  /** `CHANGE_REFUSED` is for a bad request, and `LIST_UNAVAILABLE` for a file or service that has failed. */
  constructor(message: string, code: 'CHANGE_REFUSED' | 'LIST_UNAVAILABLE' = 'CHANGE_REFUSED') {
    super(code, message);
  }
}
