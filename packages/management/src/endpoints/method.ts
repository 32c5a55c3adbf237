import { guard, Scope, TwillError } from '@twillmc/core';
import type { MinecraftServer } from '@twillmc/game';
import { z } from 'zod';
import { describe, type Endpoint } from './describe.js';
import { isRecord, readParameter, valueWriter } from './json-values.js';
import { RpcError } from './rpc-error.js';

/** Who makes a call. */
export interface ClientInfo {
  /** Counts up from 1 on each listener. */
  readonly connectionId: number;
  /** The IP address. */
  readonly address: string;
  /** The origin of the page, if it signed in as a browser does. */
  readonly origin: string | undefined;
}

/** A method. Its schemas must be synchronous, and describe only what JSON can carry. */
export interface ManagementMethodOptions<Params = undefined, Result = void> {
  /** One line for `rpc.discover`. */
  readonly description?: string;
  /** Its one parameter. Default: it has none. */
  readonly params?: z.ZodType<Params>;
  /** What the parameter is called when it is passed by name. Default: `params`. */
  readonly paramName?: string;
  /** What it answers. Default: `null`. */
  readonly result?: z.ZodType<Result>;
  /** Answers a call. Throw an `RpcError` to refuse it. */
  readonly handler: (
    server: MinecraftServer,
    params: NoInfer<Params>,
    client: ClientInfo,
  ) => NoInfer<Result> | PromiseLike<NoInfer<Result>>;
}

/** A result as JSON text, a refusal, or nothing for a failure, which has been reported. */
export type Outcome = string | RpcError | undefined;

/** A method that is ready to be called. */
export interface Method extends Endpoint {
  /** The mod that made it. */
  readonly owner: string | undefined;
  /** Never throws or rejects. It gives a promise only if the handler does. */
  call(server: MinecraftServer, params: object | undefined, client: ClientInfo): Outcome | Promise<Outcome>;
}

/** The one argument of a call, from its positional or named `params`. */
function argumentOf(params: object | undefined, name: string): unknown {
  if (isRecord(params)) return Object.hasOwn(params, name) ? params[name] : undefined;
  const list = (params ?? []) as unknown[];
  if (list.length > 1) throw new RpcError(`Expected one parameter, ${name}, but got ${list.length}`);
  return list[0];
}

/** The refusal for `params` that are given to a method which has none. */
export function refuseParams(params: object | undefined): RpcError | undefined {
  return Object.keys(params ?? {}).length > 0 ? new RpcError('Expected no parameter') : undefined;
}

function refusalOnly(error: unknown): RpcError {
  if (error instanceof RpcError) return error;
  throw error;
}

/** Checks a method's definition, and binds it to the current scope. */
export function createMethod<Params = undefined, Result = void>(
  name: string,
  options: ManagementMethodOptions<Params, Result>,
): Method {
  const { description, params: schema, paramName = 'params', result, handler } = options;
  if (typeof handler !== 'function') throw new TwillError('INVALID_ARGUMENT', `${name} needs a "handler" function`);
  const described = describe(name, description, schema && { name: paramName, schema, outgoing: false }, {
    name: 'result',
    schema: result ?? z.null(),
    outgoing: true,
  });
  const write = result ? valueWriter(result, 'result') : (): string => 'null';
  const attempt = guard(
    (server: MinecraftServer, params: object | undefined, client: ClientInfo): Outcome | Promise<Outcome> => {
      try {
        const refusal = schema ? undefined : refuseParams(params);
        if (refusal) return refusal;
        const argument = schema && readParameter(schema, paramName, argumentOf(params, paramName));
        const value = handler(server, argument as Params, client);
        const later = typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
        return later ? Promise.resolve(value).then(write).catch(refusalOnly) : write(value);
      } catch (error) {
        return refusalOnly(error);
      }
    },
    { role: `The management method ${name}`, id: name },
  );
  return {
    ...described,
    owner: Scope.current?.owner,
    call(server, params, client) {
      const outcome = attempt(server, params, client);
      // The guard has reported a rejection.
      return outcome instanceof Promise ? outcome.catch(() => undefined) : outcome;
    },
  };
}
