import { Identifier, report } from '@twillmc/core';
import type { MinecraftServer } from '@twillmc/game';
import type { BuiltIns } from '../built-ins/built-ins.js';
import { isRecord } from '../endpoints/json-values.js';
import { type ClientInfo, type Method, type Outcome, refuseParams } from '../endpoints/method.js';
import { methods, notifications } from '../endpoints/registries.js';
import { RpcCode, RpcError } from '../endpoints/rpc-error.js';
import type { ManagementLimits } from '../listener/options.js';
import { errorReply, idsOf, resultReply } from './replies.js';

const INFO = { title: 'Minecraft Server JSON-RPC', version: '3.1.0' };
const MAX_QUOTED_NAME = 200;

/** A reply as JSON text, or nothing for a request that gets none. */
type Reply = string | undefined;

function replyOf(id: string | undefined, outcome: Outcome): Reply {
  if (id === undefined) return undefined;
  if (typeof outcome === 'string') return resultReply(id, outcome);
  return errorReply(id, outcome?.rpcCode ?? RpcCode.INTERNAL_ERROR, outcome?.message);
}

function invalid(id: string | undefined, detail: string): string {
  return errorReply(id ?? 'null', RpcCode.INVALID_REQUEST, detail);
}

/** Answers the JSON-RPC frames of one listener. */
export class Dispatcher {
  readonly #builtIns: BuiltIns;
  readonly #limits: ManagementLimits;

  constructor(builtIns: BuiltIns, limits: ManagementLimits) {
    this.#builtIns = builtIns;
    this.#limits = limits;
  }

  /** The reply to a frame. It is a promise, which never rejects, only for a batch or if the handler gives one. */
  answer(frame: string, client: ClientInfo): Reply | Promise<Reply> {
    let parsed: unknown;
    try {
      parsed = JSON.parse(frame);
    } catch {
      return errorReply('null', RpcCode.PARSE_ERROR);
    }
    if (Array.isArray(parsed)) return this.#answerBatch(frame, parsed, client);
    return this.#answerRequest(parsed, idsOf(frame, [parsed])[0], client, false);
  }

  async #answerBatch(frame: string, parsed: readonly unknown[], client: ClientInfo): Promise<Reply> {
    const { maxBatchLength, maxQueuedBytes } = this.#limits;
    if (parsed.length === 0 || parsed.length > maxBatchLength)
      return errorReply('null', RpcCode.INVALID_REQUEST, `A batch has from 1 to ${maxBatchLength} requests`);

    const replies: string[] = [];
    let size = 0;
    for (const [index, id] of idsOf(frame, parsed).entries()) {
      const reply = await this.#answerRequest(parsed[index], id, client, size > maxQueuedBytes);
      if (reply === undefined) continue;
      replies.push(reply);
      size += reply.length;
    }
    return replies.length > 0 ? `[${replies.join(',')}]` : undefined;
  }

  #answerRequest(
    request: unknown,
    id: string | undefined,
    client: ClientInfo,
    replyIsFull: boolean,
  ): Reply | Promise<Reply> {
    if (!isRecord(request)) return invalid(id, 'A request is an object');
    const { jsonrpc = '2.0', method } = request;
    const params = request.params ?? undefined;
    // Answering a reply could set off an endless exchange.
    if (method === undefined && ('result' in request || 'error' in request)) return undefined;
    if (id === undefined && 'id' in request) return invalid(id, 'The id is a string, a number or null');
    if (jsonrpc !== '2.0') return invalid(id, 'Only JSON-RPC 2.0 is spoken');
    if (typeof method !== 'string') return invalid(id, 'The method is missing, or is not a string');
    if (params !== undefined && typeof params !== 'object') return invalid(id, 'The params are an array or an object');

    const outcome = replyIsFull
      ? new RpcError('Not run, because the reply to this batch is too large', RpcCode.SERVER_ERROR)
      : this.#call(method, params, client);
    return outcome instanceof Promise ? outcome.then((later) => replyOf(id, later)) : replyOf(id, outcome);
  }

  #call(typed: string, params: object | undefined, client: ClientInfo): Outcome | Promise<Outcome> {
    const { endpoints, server } = this.#builtIns;
    const name = methods.has(typed) || endpoints.has(typed) ? typed : Identifier.tryParse(typed);
    if (name === undefined) return new RpcError('The method is not an identifier', RpcCode.INVALID_REQUEST);
    if (name === 'minecraft:rpc.discover') return refuseParams(params) ?? this.#discover();
    const found = methods.get(name) ?? endpoints.get(name);
    if (!found || !('call' in found))
      return new RpcError(`Method not found: ${typed.slice(0, MAX_QUOTED_NAME)}`, RpcCode.METHOD_NOT_FOUND);
    if (!server && name !== 'minecraft:server/status')
      return new RpcError('The server has not started yet', RpcCode.INVALID_REQUEST);
    const method = found as Method;
    const outcome = method.call(server as MinecraftServer, params, client);
    return outcome instanceof Promise ? this.#inTime(method, outcome) : outcome;
  }

  /** A handler that never answers would hold one of its client's places for good. */
  #inTime(method: Method, pending: Promise<Outcome>): Promise<Outcome> {
    const { timeout } = this.#limits;
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        const message = `The management method ${method.name} has not answered within ${timeout} ms`;
        report({ code: 'TIMED_OUT', message, mod: method.owner, id: method.name });
        resolve(undefined);
      }, timeout).unref();
      void pending.then((outcome) => {
        clearTimeout(timer);
        resolve(outcome);
      });
    });
  }

  #discover(): string {
    const all = [...this.#builtIns.endpoints.values(), ...methods.values(), ...notifications.values()];
    return JSON.stringify({
      openrpc: '1.3.2',
      info: INFO,
      methods: all.map(({ entry }) => entry),
      components: { schemas: Object.assign({}, ...all.map(({ schemas }) => schemas)) },
    });
  }
}
