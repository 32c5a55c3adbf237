import type { Identifier, Vec3 } from '@twillmc/core';
import { HostEvents } from '../hosting/host-events.js';
import type { ItemStack } from '../items/item-stack.js';
import type { ServerWorld } from '../world/server-world.js';
import type { World } from '../world/world.js';
import type { ServerPlayerEntity } from './server-player-entity.js';

/** A mob, a dropped item or a player, on a server or on a client. */
export abstract class Entity {
  /** The number that stands for it on the network. It is not kept across a restart. */
  abstract readonly id: number;
  /** Its lasting identity, with dashes. */
  abstract readonly uuid: string;
  /** Such as `minecraft:pig`. */
  abstract readonly type: Identifier;
  abstract readonly world: World;
  /** The middle of its feet. */
  abstract readonly pos: Vec3;
  /** Where it looks, in degrees: 0 is south and 90 is west. */
  abstract readonly yaw: number;
  /** How far it looks down, in degrees. */
  abstract readonly pitch: number;
  /** A player's name. */
  abstract readonly name: string | undefined;
  /** What a `minecraft:item` entity holds. */
  abstract readonly stack: ItemStack | undefined;

  /** Whether it has left its world: it despawned, was unloaded, or is a player who left or respawned. */
  get removed(): boolean {
    return this.world.entities.get(this.id) !== this;
  }
}

/** An entity as the server has it. */
export abstract class ServerEntity extends Entity {
  abstract override readonly world: ServerWorld;
  /** The players whose clients have this entity. A player is not among their own watchers. */
  readonly watchers: ReadonlySet<ServerPlayerEntity> = new Set();
  /** For a dropped item, the uuid of the player who is recorded as having thrown it. */
  thrower: string | undefined;

  /** Moves it, to another world if one is given. It resolves once the chunk there is loaded and the entity is in it. */
  abstract teleport(pos: Vec3, world?: ServerWorld): Promise<void>;

  /** Removes it for good. A player dies instead, and stays until they respawn. */
  abstract kill(): void;

  /** Has it saved soon. Needed only after changing a mutable value in place. */
  markDirty(): void {
    HostEvents.MARKED_DIRTY.invoker()(this);
  }
}
