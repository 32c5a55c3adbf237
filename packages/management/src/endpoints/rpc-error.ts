import { TwillError } from '@twillmc/core';

/** The error codes of JSON-RPC 2.0, and the first of those that it leaves to servers. */
export const RpcCode = {
  PARSE_ERROR: -32_700,
  INVALID_REQUEST: -32_600,
  METHOD_NOT_FOUND: -32_601,
  INVALID_PARAMS: -32_602,
  INTERNAL_ERROR: -32_603,
  SERVER_ERROR: -32_000,
} as const;

/**
 * Throw this from a handler to refuse a call. The caller gets its message as the error's `data`, and it is not reported
 * as a problem. Of any other error, the caller learns nothing.
 *
 * @example
 * if (!server.getPlayer('Alex')) throw new RpcError('Alex is not in the game');
 */
export class RpcError extends TwillError {
  override readonly name: string = 'RpcError';
  /** The JSON-RPC error code. Default: -32602, invalid params. */
  readonly rpcCode: number;

  /**
   * @param rpcCode - The JSON-RPC error code. Default: -32602, invalid params.
   * @throws `INVALID_ARGUMENT` unless `rpcCode` is a whole number.
   */
  constructor(message: string, rpcCode: number = RpcCode.INVALID_PARAMS) {
    super('CALL_REFUSED', message);
    if (!Number.isSafeInteger(rpcCode))
      throw new TwillError('INVALID_ARGUMENT', `An error code is a whole number, not ${rpcCode}`);
    this.rpcCode = rpcCode;
  }
}
