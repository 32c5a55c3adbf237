import type { Identifier, Registration } from '@twillmc/core';
import type { z } from 'zod';
import { describe, type Endpoint } from './describe.js';
import { valueWriter } from './json-values.js';

/** A notification. */
export interface ManagementNotificationOptions<Payload = undefined> {
  /** One line for `rpc.discover`. */
  readonly description?: string;
  /** What it carries. Default: nothing. */
  readonly payload?: z.ZodType<Payload>;
  /** What `rpc.discover` calls the payload. Default: `payload`. */
  readonly payloadName?: string;
}

/** A registered notification, for `Management.send`. */
export interface ManagementNotification<Payload = undefined> extends Registration {
  /** Such as `my_mod:notification/ping`. */
  readonly name: Identifier;
  /** The schema of what it carries. */
  readonly payload: z.ZodType<Payload> | undefined;
}

/** A notification that is ready to be sent. */
export interface PreparedNotification<Payload> extends Endpoint {
  /** The text of its frame. Throws `INVALID_VALUE` if the payload does not fit. */
  frame(payload: Payload): string;
}

/** Checks a notification's definition. */
export function prepareNotification<Payload = void>(
  name: string,
  options: ManagementNotificationOptions<Payload>,
): PreparedNotification<Payload> {
  const { description, payload: schema, payloadName = 'payload' } = options;
  const head = `{"jsonrpc":"2.0","method":${JSON.stringify(name)}`;
  const write = schema && valueWriter(schema, `${name} ${payloadName}`);
  return {
    ...describe(name, description, schema && { name: payloadName, schema, outgoing: true }),
    frame: (payload) => (write ? `${head},"params":[${write(payload)}]}` : `${head}}`),
  };
}
