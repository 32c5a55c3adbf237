import { parseTree } from 'jsonc-parser';
import { isRecord } from '../endpoints/json-values.js';
import { RpcCode } from '../endpoints/rpc-error.js';

const MESSAGES: Readonly<Record<number, string>> = {
  [RpcCode.PARSE_ERROR]: 'Parse error',
  [RpcCode.INVALID_REQUEST]: 'Invalid Request',
  [RpcCode.METHOD_NOT_FOUND]: 'Method not found',
  [RpcCode.INVALID_PARAMS]: 'Invalid params',
  [RpcCode.INTERNAL_ERROR]: 'Internal error',
};

/** A reply with a result. Both arguments are JSON text. */
export function resultReply(id: string, result: string): string {
  return `{"jsonrpc":"2.0","id":${id},"result":${result}}`;
}

/** A reply with an error. `id` is JSON text. */
export function errorReply(id: string, code: number, data?: string): string {
  const error = JSON.stringify({ code, message: MESSAGES[code] ?? 'Server error', data });
  return `{"jsonrpc":"2.0","id":${id},"error":${error}}`;
}

function idsAsWritten(frame: string): (string | undefined)[] {
  try {
    const root = parseTree(frame);
    return ((root?.type === 'array' ? root.children : [root]) ?? []).map((request) => {
      const id = request?.children?.findLast(({ children }) => children?.[0]?.value === 'id')?.children?.[1];
      return id && frame.slice(id.offset, id.offset + id.length);
    });
  } catch {
    // It is nested too deeply for this parser.
    return [];
  }
}

/** The id of each request in a frame as JSON text, where it has a valid one. A 64-bit number keeps all its digits. */
export function idsOf(frame: string, requests: readonly unknown[]): (string | undefined)[] {
  let written: (string | undefined)[] | undefined;
  return requests.map((request, index) => {
    const id = isRecord(request) ? request.id : undefined;
    if (id === null || typeof id === 'string' || Number.isSafeInteger(id)) return JSON.stringify(id);
    if (typeof id !== 'number') return undefined;
    written ??= idsAsWritten(frame);
    return written[index] ?? JSON.stringify(id);
  });
}
