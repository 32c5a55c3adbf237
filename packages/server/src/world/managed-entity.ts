import { Nbt, type NbtCompound } from '@twillmc/codec';
import type { Identifier, Vec3 } from '@twillmc/core';
import {
  type Facing,
  type ItemStack,
  ServerEntity,
  ServerEntityWorldChangeEvents,
  type ServerWorld,
} from '@twillmc/game';
import { WorldHost } from '@twillmc/game/host';
import { TICKS_PER_SECOND } from '@twillmc/game/internal';
import type { SavedEntity } from '@twillmc/saves';
import type { RecordExtension } from '@twillmc/saves/internal';
import type { Text } from '@twillmc/text';
import { showVelocity } from '../living/appearance.js';
import { die, KILLED } from '../living/death.js';
import { type ActiveEffect, startEffects } from '../living/effects.js';
import { LIVING_METHODS } from '../living/living-methods.js';
import { FULL_HEALTH, readLivingTags, writeLivingTags } from '../living/living-tags.js';
import type { ManagedPlayer } from '../players/managed-player.js';
import type { ManagedChunk } from './managed-chunk.js';
import type { ManagedWorld } from './managed-world.js';
import { checkFacing, travel } from './travel.js';

const ITEM_LIFE_TICKS = 6000;
const ITEM_SIZE = 0.25;

/** What an entity is made from. */
export type EntityData = SavedEntity;

/** An entity of a managed server that is not a player. Where there is physics it falls. There is no AI. */
export class ManagedEntity extends ServerEntity {
  declare readonly watchers: ReadonlySet<ManagedPlayer>;
  readonly id: number;
  readonly uuid: string;
  readonly type: Identifier;
  readonly name = undefined;
  world: ManagedWorld;
  /** The chunk that it is in, while it is in a world. */
  chunk: ManagedChunk | undefined;
  pos: Vec3;
  /** Its velocity in blocks a second. Call `wake` after changing it. */
  motion: { x: number; y: number; z: number } = { x: 0, y: 0, z: 0 };
  override health: number = FULL_HEALTH;
  override maxHealth: number = FULL_HEALTH;
  override readonly statusEffects: Map<Identifier, ActiveEffect> = new Map();
  override customName: Text | undefined = undefined;
  override customNameVisible = false;
  declare width: number;
  declare height: number;
  /** `false` from its death on. */
  alive = true;
  /** What it was loaded from. */
  readonly savedTags: NbtCompound | undefined;
  yaw: number;
  pitch: number;
  stack: ItemStack | undefined;
  /** The tick from which players pick it up, if it is an item. */
  collectableFrom = 0;

  static {
    Object.assign(ManagedEntity.prototype, LIVING_METHODS);
  }

  constructor(world: ManagedWorld, { uuid, type, pos, yaw, pitch, stack, savedTags }: EntityData) {
    super();
    this.id = world.server.nextEntityId();
    this.uuid = uuid;
    this.type = type;
    this.world = world;
    this.pos = pos;
    this.yaw = yaw;
    this.pitch = pitch;
    this.stack = stack;
    this.savedTags = savedTags;
    readLivingTags(this, savedTags);
    if (stack) Object.assign(this, { width: ITEM_SIZE, height: ITEM_SIZE });
  }

  override get velocity(): Vec3 {
    const { x, y, z } = this.motion;
    return { x: x / TICKS_PER_SECOND, y: y / TICKS_PER_SECOND, z: z / TICKS_PER_SECOND };
  }

  /** Whether a blow harms it. */
  get canBeHurt(): boolean {
    return !this.stack;
  }

  override setVelocity(velocity: Vec3): void {
    const { x, y, z } = showVelocity(this, velocity);
    Object.assign(this.motion, { x: x * TICKS_PER_SECOND, y: y * TICKS_PER_SECOND, z: z * TICKS_PER_SECOND });
    this.wake();
  }

  /** Has physics look at it again. An entity at rest costs a tick nothing. */
  wake(): void {
    const { server, moving } = this.world;
    if (server.hasPhysics && this.chunk && (this.stack || server.data.hasGravity(this.type))) moving.add(this);
  }

  /** Puts it into its world. Its chunk must be loaded. */
  enterWorld(): void {
    const { world } = this;
    world.server.entityUuids.add(this.uuid);
    world.tracker.placed(this);
    if (this.stack && world.server.hasPhysics) world.despawnTicks.set(this, world.server.ticks + ITEM_LIFE_TICKS);
    this.wake();
    startEffects(this);
    WorldHost.addEntity(this);
  }

  /** Takes it out of its world along with its chunk. */
  unload(): void {
    this.#leaveWorld(false);
  }

  kill(): void {
    if (this.stack) this.discard();
    else die(this, KILLED);
  }

  /** Takes it out of its world for good, without a death. */
  discard(): void {
    this.#leaveWorld(true);
  }

  async teleport(pos: Vec3, world: ServerWorld = this.world, facing?: Facing): Promise<void> {
    const turned = facing && checkFacing(facing);
    await travel(this.world, world, pos, (destination, point) => {
      if (this.removed) return;
      const origin = this.world;
      const sameWorld = destination === origin;
      if (!sameWorld) this.#leaveWorld(true);
      this.world = destination;
      this.pos = point;
      Object.assign(this, turned);
      if (sameWorld) destination.tracker.placed(this);
      else this.enterWorld();
      this.wake();
      this.markDirty();
      if (!sameWorld)
        ServerEntityWorldChangeEvents.AFTER_ENTITY_CHANGE_WORLD.invoker()(this, this, origin, destination);
    });
  }

  #leaveWorld(permanently: boolean): void {
    if (this.removed) return;
    const { world } = this;
    world.server.entityUuids.delete(this.uuid);
    world.despawnTicks.delete(this);
    world.moving.delete(this);
    world.tracker.leaving(this, permanently);
    WorldHost.removeEntity(this);
  }
}

/** Saves a mob's health, effects and name. It reads them itself, as it is made. */
export const LIVING_EXTENSION: RecordExtension = {
  read() {},
  capture(holder) {
    const tags = holder instanceof ManagedEntity ? writeLivingTags(holder, holder.savedTags) : {};
    return (compound) => (Object.keys(tags).length > 0 ? Nbt.compound({ ...compound.value, ...tags }) : compound);
  },
};
