// biome-ignore-all lint/correctness/noUnusedFunctionParameters: a host that lacks a method ignores them, but editors show their names

import { BlockPos, type Identifier, type Vec3 } from '@twillmc/core';
import { Text } from '@twillmc/text';
import { giveDefaults, unsupported } from '../hosting/host-defaults.js';
import { HostEvents } from '../hosting/host-events.js';
import type { ItemStack } from '../items/item-stack.js';
import type { Box } from '../world/box.js';
import type { BlockHitResult, EntityHitResult } from '../world/hit-results.js';
import type { ServerWorld } from '../world/server-world.js';
import type { World } from '../world/world.js';
import type { DamageSource } from './damage-source.js';
import type { ServerPlayerEntity } from './server-player-entity.js';
import type { StatusEffectInstance, StatusEffectOptions } from './status-effect.js';

const EYES_AT = 0.9;
const RADIANS_PER_DEGREE = Math.PI / 180;

/**
 * A mob, a dropped item or a player, on a server or on a client.
 *
 * @example
 * if (entity.type === 'minecraft:cow' && entity.distanceTo(player.pos) < 5) player.sendMessage(entity.displayName);
 */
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
  /** The name that it was given, as by a name tag. */
  declare readonly customName: Text | undefined;
  /** Whether its custom name shows even when nobody points at it. */
  declare readonly customNameVisible: boolean;
  /** In blocks. A host without the game's data gives every mob a player's. */
  declare readonly width: number;
  /** In blocks. */
  declare readonly height: number;
  /** Whether it is a player who sneaks. */
  declare readonly sneaking: boolean;

  static {
    giveDefaults(Entity.prototype, { customNameVisible: false, width: 0.6, height: 1.8, sneaking: false });
  }

  /** Whether it has left its world: it despawned, was unloaded, or is a player who left or respawned. */
  get removed(): boolean {
    return this.world.entities.get(this.id) !== this;
  }

  /** What to call it in a message: its custom name, a player's name, or else its type in the reader's language. */
  get displayName(): Text {
    const [namespace, path = ''] = this.type.split(':');
    const ofType = Text.translatableWithFallback(`entity.${namespace}.${path}`, path.replaceAll('_', ' '));
    return this.customName ?? (this.name === undefined ? ofType : Text.literal(this.name));
  }

  /** The block that its feet are in. */
  get blockPos(): BlockPos {
    return BlockPos.ofFloored(this.pos);
  }

  /** Where it looks from. */
  get eyePos(): Vec3 {
    const { x, y, z } = this.pos;
    return { x, y: y + this.height * EYES_AT, z };
  }

  /** The way that it looks, with a length of 1. */
  get rotationVector(): Vec3 {
    const yaw = this.yaw * RADIANS_PER_DEGREE;
    const pitch = this.pitch * RADIANS_PER_DEGREE;
    return { x: -Math.sin(yaw) * Math.cos(pitch), y: -Math.sin(pitch), z: Math.cos(yaw) * Math.cos(pitch) };
  }

  /** The room that it takes. */
  get boundingBox(): Box {
    const { x, y, z } = this.pos;
    const half = this.width / 2;
    return { min: { x: x - half, y, z: z - half }, max: { x: x + half, y: y + this.height, z: z + half } };
  }

  /** How far its feet are from a point, in blocks. */
  distanceTo({ x, y, z }: Vec3): number {
    return Math.hypot(x - this.pos.x, y - this.pos.y, z - this.pos.z);
  }

  /**
   * The block that it looks at. See {@link World.raycast}.
   *
   * @param maxDistance - In blocks from its eyes, up to 1,024.
   * @throws `INVALID_ARGUMENT` for a longer distance.
   * @example
   * const hit = player.raycast(20);
   * if (hit) world.breakBlock(hit.blockPos);
   */
  raycast(maxDistance: number): Required<BlockHitResult> | undefined {
    return this.world.raycast(this.eyePos, pointAhead(this, maxDistance));
  }

  /**
   * The other entity that it looks at, if no block is between them.
   *
   * @param maxDistance - In blocks from its eyes, up to 1,024.
   * @throws `INVALID_ARGUMENT` for a longer distance.
   * @example
   * player.raycastEntity(20)?.entity.kill();
   */
  raycastEntity(maxDistance: number): EntityHitResult<EntityOf<this['world']>> | undefined {
    const end = this.raycast(maxDistance)?.pos ?? pointAhead(this, maxDistance);
    return this.world.raycastEntity<this['world']>(this.eyePos, end, (other) => other.id !== this.id);
  }
}

/** The entities of a kind of world: `ServerEntity` on a server. */
export type EntityOf<W extends World> = NonNullable<ReturnType<W['entities']['get']>>;

function pointAhead({ eyePos, rotationVector: way }: Entity, distance: number): Vec3 {
  return { x: eyePos.x + way.x * distance, y: eyePos.y + way.y * distance, z: eyePos.z + way.z * distance };
}

/** Where an entity looks, in degrees. */
export interface Facing {
  readonly yaw: number;
  readonly pitch: number;
}

/** A place in a world, and a direction to look in. */
export interface WorldLocation extends Facing {
  readonly world: ServerWorld;
  readonly pos: Vec3;
}

/**
 * An entity as the server has it. Changes are sent to clients and saved.
 *
 * @example
 * const pig = world.spawnEntity('minecraft:pig', player.pos);
 * pig.setCustomName('Waddles', true);
 */
export abstract class ServerEntity extends Entity {
  abstract override readonly world: ServerWorld;
  /** The players whose clients have this entity. A player is not among their own watchers. */
  readonly watchers: ReadonlySet<ServerPlayerEntity> = new Set();
  /** For a dropped item, the uuid of the player who is recorded as having thrown it. */
  thrower: string | undefined;
  /** Two for each heart. */
  declare readonly health: number;
  /** 20, until it is set. */
  declare readonly maxHealth: number;
  /** The effects that it has, by id. */
  declare readonly statusEffects: ReadonlyMap<Identifier, StatusEffectInstance>;

  static {
    giveDefaults(ServerEntity.prototype, { health: 20, maxHealth: 20, statusEffects: new Map() });
  }

  /** In blocks a tick. A player's is their last step. */
  get velocity(): Vec3 {
    return { x: 0, y: 0, z: 0 };
  }

  /**
   * Moves it, to another world if one is given. It resolves once the chunk there is loaded and the entity is in it.
   *
   * @param pos - Where its feet will be.
   * @param world - Default: the world that it is in.
   * @param facing - Where it looks afterwards, in degrees. Default: as before.
   * @throws `INVALID_ARGUMENT` if `pos` is over 30,000,000 blocks out, `facing` is not finite, or `world` is another
   *   server's. The promise also rejects if the chunk there cannot be read.
   * @example
   * await player.teleport({ x: 0.5, y: 64, z: 0.5 }, server.overworld, { yaw: 90, pitch: 0 });
   */
  abstract teleport(pos: Vec3, world?: ServerWorld, facing?: Facing): Promise<void>;

  /** Removes it for good. A player dies instead, and stays until they respawn. No mod or totem can prevent it. */
  abstract kill(): void;

  /**
   * Hurts it, unless a listener of `ALLOW_DAMAGE` cancels that. Armour and effects reduce the amount.
   *
   * @param amount - In health points, two for each heart.
   * @returns Whether it was hurt. An item, a dead player and a player in creative mode are not.
   * @throws `INVALID_ARGUMENT` if `amount` is negative or not a number, or `source` is no `DamageSource`.
   * @throws `UNSUPPORTED` on a host without health.
   * @example
   * player.damage(DamageSource.of('minecraft:magic'), 4);
   */
  damage(source: DamageSource, amount: number): boolean {
    return unsupported('health');
  }

  /**
   * Adds health, up to `maxHealth`. It does nothing for the dead.
   *
   * @param amount - In health points, two for each heart.
   * @throws `INVALID_ARGUMENT` if `amount` is not a number.
   * @throws `UNSUPPORTED` on a host without health.
   * @example
   * player.heal(4);
   */
  heal(amount: number): void {
    this.setHealth(this.health + Math.max(0, amount));
  }

  /**
   * Sets its health, up to `maxHealth`. It does nothing for the dead.
   *
   * @param health - Two for each heart. 0 or less kills it.
   * @throws `INVALID_ARGUMENT` if `health` is not a number.
   * @throws `UNSUPPORTED` on a host without health.
   * @example
   * player.setHealth(player.maxHealth);
   */
  setHealth(health: number): void {
    unsupported('health');
  }

  /**
   * Sets the most health that it can have. It is saved, and a player keeps it through death.
   *
   * @param health - From 1 to 1,024.
   * @throws `INVALID_ARGUMENT` outside that range.
   * @throws `UNSUPPORTED` on a host without health.
   * @example
   * player.setMaxHealth(40);
   */
  setMaxHealth(health: number): void {
    unsupported('health');
  }

  /**
   * Gives it one of the game's effects.
   *
   * @param options - Default: level I for 600 ticks, with particles.
   * @returns `false` if it has a stronger one or a longer one as strong, or is dead or an item.
   * @throws `UNKNOWN_ID` if the game has no such effect, or `INVALID_IDENTIFIER` if `id` is malformed.
   * @throws `INVALID_ARGUMENT` for a duration below 1, an amplifier outside 0 to 255, or a fraction.
   * @throws `UNSUPPORTED` on a host without effects.
   * @example
   * player.addStatusEffect('minecraft:speed', { duration: 200, amplifier: 1 });
   */
  addStatusEffect(id: Identifier, options?: StatusEffectOptions): boolean {
    return unsupported('effects');
  }

  /**
   * Takes an effect away. Returns whether it had it.
   *
   * @throws `INVALID_IDENTIFIER` if `id` is malformed.
   * @throws `UNSUPPORTED` on a host without effects.
   * @example
   * player.removeStatusEffect('minecraft:poison');
   */
  removeStatusEffect(id: Identifier): boolean {
    return unsupported('effects');
  }

  /** Takes every effect away. */
  clearStatusEffects(): void {
    for (const id of [...this.statusEffects.keys()]) this.removeStatusEffect(id);
  }

  /**
   * Throws it in a direction. A player's own client carries that out.
   *
   * @param velocity - In blocks per tick, limited to 3.9 along each axis. A jump is 0.42 upwards.
   * @throws `INVALID_ARGUMENT` if a coordinate is not a number.
   * @throws `UNSUPPORTED` on a host without velocity.
   * @example
   * player.setVelocity({ x: 0, y: 1, z: 0 });
   */
  setVelocity(velocity: Vec3): void {
    unsupported('velocity');
  }

  /**
   * Names it, or with `undefined` takes its name away. A player's shows in the chat, but not over their head.
   *
   * @param visible - Whether the name shows even when nobody points at it. Default: `false`.
   * @throws `UNSUPPORTED` on a host without custom names.
   * @example
   * world.spawnEntity('minecraft:villager', pos).setCustomName(text`<gold>Banker`, true);
   */
  setCustomName(name: string | Text | null | undefined, visible?: boolean): void {
    unsupported('custom names');
  }

  /** Has it saved soon. Needed only after changing a mutable value in place. */
  markDirty(): void {
    HostEvents.MARKED_DIRTY.invoker()(this);
  }
}
