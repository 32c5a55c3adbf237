import type { ClientPlayerEntity } from './entities/client-player-entity.js';
import type { ClientWorld } from './world/client-world.js';

/** A game client: a bot, a browser page or a test's client. Several can share a process. */
export abstract class MinecraftClient {
  /** Such as `1.21.4`. */
  abstract readonly minecraftVersion: string;
  /** Its own player, while it is in the game. */
  readonly player: ClientPlayerEntity | undefined;
  /** How many ticks have begun since it started. */
  readonly ticks: number = 0;

  /** The world its player is in, while it is in the game. */
  get world(): ClientWorld | undefined {
    return this.player?.world;
  }

  /** Runs a command on the server, as if the player had typed it. The leading `/` is optional. */
  abstract sendCommand(command: string): void;

  /** Leaves the server. */
  abstract disconnect(reason?: string): void;
}
