import type { AccessLists } from '@twillmc/access-lists/internal';
import type { MinecraftServer } from '@twillmc/game';
import type { z } from 'zod';
import type { Endpoint } from '../endpoints/describe.js';
import { createMethod, type ManagementMethodOptions } from '../endpoints/method.js';
import { prepareNotification } from '../endpoints/notification.js';

/** The server that a listener serves. */
export interface Served {
  readonly server: MinecraftServer;
  readonly lists: AccessLists;
}

/** Collects the `minecraft:` methods and notifications of one listener, which can be there before its server. */
export class BuiltIns {
  readonly endpoints: Map<string, Endpoint> = new Map();
  readonly #broadcast: (frame: string) => unknown;
  readonly #waiting: ((served: Served) => void)[] = [];
  #served: Served | undefined;

  constructor(broadcast: (frame: string) => unknown) {
    this.#broadcast = broadcast;
  }

  /** Its server, once it has one. */
  get server(): MinecraftServer | undefined {
    return this.#served?.server;
  }

  /** For handlers, which run only once there is a server. */
  get served(): Served {
    return this.#served as Served;
  }

  /** Puts something off until there is a server. */
  whenServing(action: (served: Served) => void): void {
    this.#waiting.push(action);
  }

  /** Takes its server. */
  serve(served: Served): void {
    this.#served = served;
    for (const action of this.#waiting.splice(0)) action(served);
  }

  /** Adds a method. Its path is in the namespace `minecraft`, unless it names another. */
  method<Params = undefined, Result = void>(path: string, options: ManagementMethodOptions<Params, Result>): void {
    const name = path.includes(':') ? path : `minecraft:${path}`;
    this.endpoints.set(name, createMethod(name, options));
  }

  /** Adds a notification, and gives the function that sends it. */
  notification<Payload = void>(
    path: string,
    description: string,
    payload?: z.ZodType<Payload>,
    payloadName = 'player',
  ): (payload: Payload) => void {
    const name = path.includes(':') ? path : `minecraft:notification/${path}`;
    const prepared = prepareNotification(name, { description, payload, payloadName });
    this.endpoints.set(name, prepared);
    return (value) => void this.#broadcast(prepared.frame(value));
  }
}
