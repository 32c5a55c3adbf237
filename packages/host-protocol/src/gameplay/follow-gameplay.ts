import type { MinecraftClient } from '@twillmc/game';
import type { Fields } from '../client-internals.js';
import type { ServerContent } from '../content/server-content.js';
import { displayHandlers, type PacketHandlers } from './display-packets.js';
import { statusHandlers } from './status-packets.js';
import { worldHandlers } from './world-packets.js';

const handlersOfClients = new WeakMap<MinecraftClient, PacketHandlers>();

/** Follows a client's health, displays, sky and the like. Call it for each packet of play, once the client has a player. */
export function followGameplay(client: MinecraftClient, content: ServerContent, name: string, fields: Fields): void {
  if (name === 'login') {
    const handlers = {
      ...displayHandlers(client),
      ...statusHandlers(client, content),
      ...worldHandlers(client, content),
    };
    handlersOfClients.set(client, handlers);
  }
  handlersOfClients.get(client)?.[name]?.(fields);
}
