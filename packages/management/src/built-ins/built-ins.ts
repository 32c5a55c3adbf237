import type { MinecraftServer } from '@twillmc/game';
import type { z } from 'zod';
import type { Described } from '../endpoints/describe.js';
import { createMethod, type ManagementMethodOptions } from '../endpoints/method.js';
import { createNotice } from '../endpoints/notification.js';

/** Collects the `minecraft:` methods and notifications of one listener. */
export class BuiltIns {
  readonly server: MinecraftServer;
  readonly endpoints: Described[] = [];
  readonly #broadcast: (frame: string) => unknown;

  constructor(server: MinecraftServer, broadcast: (frame: string) => unknown) {
    this.server = server;
    this.#broadcast = broadcast;
  }

  /** Adds a method. */
  method<Params = undefined, Result = void>(path: string, options: ManagementMethodOptions<Params, Result>): void {
    this.endpoints.push(createMethod(`minecraft:${path}`, options));
  }

  /** Adds a notification, and gives the function that sends it. */
  notification<Payload = void>(
    path: string,
    description: string,
    payload?: z.ZodType<Payload>,
    payloadName = 'player',
  ): (payload: Payload) => void {
    const notice = createNotice(`minecraft:notification/${path}`, { description, payload, payloadName });
    this.endpoints.push(notice);
    return (value) => void this.#broadcast(notice.frame(value));
  }
}
