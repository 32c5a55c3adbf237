import { BlockPos, type ChunkPos, type Vec3 } from '@twillmc/core';
import {
  type BlockState,
  CommandManager,
  type DropOptions,
  type GameMode,
  type GameProfile,
  type ItemStack,
  PlayerInventory,
  type ServerCommandSource,
  ServerEntityWorldChangeEvents,
  ServerPlayerEntity,
  ServerPlayerEvents,
  type ServerWorld,
} from '@twillmc/game';
import { ServerHost, WorldHost } from '@twillmc/game/host';
import type { PluginHooks } from '../plugin-hooks.js';
import type { ScreenPackets } from '../screens/screen-packets.js';
import { Screens } from '../screens/screens.js';
import { PlayerView } from '../tracking/player-view.js';
import type { Tracked } from '../tracking/tracker.js';
import type { ManagedChunk } from '../world/managed-chunk.js';
import { FULL_HEALTH, type ManagedEntity } from '../world/managed-entity.js';
import type { ManagedWorld } from '../world/managed-world.js';
import { travel } from '../world/travel.js';

const THROW_DISTANCE = 2;
const THROWN_PICKUP_DELAY = 40;

/** The food level of a player who is not hungry. */
export const FULL_FOOD = 20;

/** A player of a managed server. The host supplies the packets that tell their client of the game. */
export abstract class ManagedPlayer extends ServerPlayerEntity {
  static override readonly acceptsText: boolean = true;

  declare readonly watchers: ReadonlySet<ManagedPlayer>;
  readonly id: number;
  readonly uuid: string;
  readonly name: string;
  readonly inventory: PlayerInventory = new PlayerInventory(this);
  readonly view: PlayerView = new PlayerView(this);
  readonly screens: Screens = new Screens(this);
  /** How their client is told of their screens. */
  abstract readonly screenPackets: ScreenPackets;
  /** How the host's own plugins take part in what they do. */
  readonly plugins: PluginHooks = {};
  world: ManagedWorld;
  /** The chunk that they are in, while they are in a world. */
  chunk: ManagedChunk | undefined;
  pos: Vec3;
  yaw = 0;
  pitch = 0;
  alive = true;
  health: number = FULL_HEALTH;
  food: number = FULL_FOOD;
  /** All the points that they have gathered. */
  experience = 0;
  experienceLevel = 0;
  /** How full the bar is, from 0 to 1. */
  experienceProgress = 0;
  gameMode: GameMode = 'survival';
  sneaking = false;
  permissionLevel = 0;

  constructor({ uuid, name }: GameProfile, id: number, world: ManagedWorld, pos: Vec3) {
    super();
    this.id = id;
    this.uuid = uuid;
    this.name = name;
    this.world = world;
    this.pos = pos;
  }

  get creative(): boolean {
    return this.gameMode === 'creative';
  }

  set creative(creative: boolean) {
    if (creative !== this.creative) this.setGameMode(creative ? 'creative' : 'survival');
  }

  /** Whether they can use, move and hit things. */
  get canAct(): boolean {
    return this.alive && this.gameMode !== 'spectator';
  }

  /** Whether they can dig and place blocks. */
  get canBuild(): boolean {
    return this.canAct && this.gameMode !== 'adventure';
  }

  /** Whether a blow harms them. */
  get canBeHurt(): boolean {
    return this.canAct && !this.creative;
  }

  /** They, as whoever runs a command. */
  get commandSource(): ServerCommandSource {
    return CommandManager.sourceOf(this);
  }

  /** How many chunks their client may be sent in this tick. */
  get chunkBudget(): number {
    return Number.POSITIVE_INFINITY;
  }

  /** Gives their client a new player object in their world, with its place and inventory. `alive` is `false` after a death. */
  abstract sendWorld(alive: boolean): void;
  /** The server has moved them within their world. */
  abstract sendPosition(): void;
  /** Tells them their health, and at 0 that they have died. */
  abstract sendHealth(): void;
  /** Gives their client a chunk. */
  abstract sendChunk(chunk: ManagedChunk): void;
  /** Takes a chunk from their client. */
  abstract forgetChunk(pos: ChunkPos): void;
  /** Gives their client an entity. */
  abstract sendEntity(entity: Tracked): void;
  /** Takes an entity from their client. */
  abstract forgetEntity(entity: Tracked): void;

  /** Tells them their game mode. */
  sendGameMode(): void {}

  /** Tells them which chunk they have come into. */
  sendViewCenter(_center: ChunkPos): void {}

  /** Has their client open the editor for one side of a sign. */
  sendSignEditor(_pos: BlockPos, _front: boolean): void {}

  /** Shows them that someone else has broken a block. */
  sendBlockBroken(_pos: BlockPos, _state: BlockState): void {}

  /** Shows them that `collector` picks up `count` of an item entity, which is about to be removed. */
  sendPickup(_item: ManagedEntity, _collector: ManagedPlayer, _count: number): void {}

  /** Sends what the tick has changed of what they see and hold. */
  sendChanges(): void {
    this.view.tick();
    this.screens.sync();
  }

  /** Changes their game mode, and tells their client. */
  setGameMode(mode: GameMode): void {
    this.gameMode = mode;
    this.markDirty();
    this.sendGameMode();
    this.world.tracker.gameModeChanged(this);
  }

  /** Takes health from them, and kills them when none is left. A negative amount heals. */
  damage(amount: number): void {
    if (!this.alive) return;
    if (amount >= this.health) {
      this.kill();
      return;
    }
    this.health -= amount;
    this.markDirty();
    this.sendHealth();
  }

  kill(): void {
    if (!this.alive || this.removed) return;
    this.alive = false;
    this.health = 0;
    this.markDirty();
    this.screens.close(true);
    this.sendHealth();
    ServerPlayerEvents.AFTER_DEATH.invoker()(this);
  }

  dropItem(stack: ItemStack, { throwRandomly, retainOwnership }: DropOptions = {}): ManagedEntity {
    const angle = throwRandomly ? Math.random() * 2 * Math.PI : (this.yaw * Math.PI) / 180;
    const { world, pos } = this;
    const ahead = (distance: number): Vec3 => ({
      x: pos.x - Math.sin(angle) * distance,
      y: pos.y,
      z: pos.z + Math.cos(angle) * distance,
    });
    const isFree = (point: Vec3): boolean =>
      world.chunkAt(point) !== undefined && !world.server.data.isSolid(world.getBlockState(BlockPos.ofFloored(point)));
    const landing = ahead(THROW_DISTANCE);
    const entity = world.dropStack(isFree(ahead(THROW_DISTANCE / 2)) && isFree(landing) ? landing : pos, stack);
    entity.collectableFrom = this.server.ticks + THROWN_PICKUP_DELAY;
    if (retainOwnership) entity.thrower = this.uuid;
    return entity;
  }

  teleport(pos: Vec3, world: ServerWorld = this.world): Promise<void> {
    return travel(this.world, world, pos, (destination, point) => {
      if (this.removed) return;
      if (destination === this.world) {
        this.moveTo(point);
        this.sendPosition();
      } else this.#changeWorld(destination, point);
      this.markDirty();
    });
  }

  /** Moves them within their world, to a place whose chunk is loaded. */
  moveTo(pos: Vec3): void {
    const previous = this.chunk;
    this.pos = pos;
    this.world.tracker.placed(this);
    const chunk = this.chunk as ManagedChunk;
    if (chunk === previous) return;
    // So that a crash does not put them far back.
    this.markDirty();
    this.view.recenter();
    this.sendViewCenter(chunk.pos);
  }

  /** Ends all tracking by them and of them, ahead of leaving their world. */
  stopTracking(): void {
    this.view.clear();
    this.world.tracker.leaving(this, true);
  }

  #changeWorld(destination: ManagedWorld, pos: Vec3): void {
    const origin = this.world;
    this.screens.close(true);
    this.stopTracking();
    ServerHost.leaveWorld(this);
    this.world = destination;
    this.pos = pos;
    this.sendWorld(true);
    this.moveTo(pos);
    WorldHost.addEntity(this);
    ServerEntityWorldChangeEvents.AFTER_PLAYER_CHANGE_WORLD.invoker()(this, origin, destination);
  }
}
