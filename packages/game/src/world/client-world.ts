import type { Entity } from '../entities/entity.js';
import type { MinecraftClient } from '../minecraft-client.js';
import { ReceivedSky } from './received-sky.js';
import type { Weather } from './weather.js';
import { World } from './world.js';

/**
 * A client's copy of the world its player is in. A change of world makes a new one.
 *
 * @example
 * const block = client.world?.getBlockState(pos).block;
 */
export abstract class ClientWorld extends World {
  readonly isClient = true;
  abstract readonly client: MinecraftClient;
  readonly entities: ReadonlyMap<number, Entity> = new Map();

  override get timeOfDay(): number {
    return ReceivedSky.of(this.client).timeOfDay;
  }

  override get weather(): Weather {
    return ReceivedSky.of(this.client).weather;
  }
}
