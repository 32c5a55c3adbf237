import { BlockPos, type ChunkPos, type Identifier, type Registration, type Vec3 } from '@twillmc/core';
import {
  type BlockState,
  CommandManager,
  type DropOptions,
  type Facing,
  GameMode,
  type GameProfile,
  GameRules,
  type Hand,
  type HungerManager,
  type ItemStack,
  PlayerInventory,
  PlayerMoveEvents,
  type PlaySoundOptions,
  type ServerCommandSource,
  ServerEntityWorldChangeEvents,
  ServerPlayerEntity,
  type ServerWorld,
  type SpawnParticlesOptions,
  type WorldLocation,
} from '@twillmc/game';
import { ServerHost, WorldHost } from '@twillmc/game/host';
import { checkInteger, checkNumber, checkOneOf } from '@twillmc/game/internal';
import type { Text } from '@twillmc/text';
import { continueDigging, tryBreakBlock } from '../actions/dig.js';
import { pickUpNearby } from '../actions/pick-up.js';
import { setFlying } from '../actions/stance.js';
import type { GameplayPackets } from '../gameplay-packets.js';
import { wearHeld } from '../items/tools.js';
import { showVelocity } from '../living/appearance.js';
import { die, KILLED } from '../living/death.js';
import type { ActiveEffect } from '../living/effects.js';
import { LIVING_METHODS } from '../living/living-methods.js';
import { FULL_HEALTH } from '../living/living-tags.js';
import type { PluginHooks } from '../plugin-hooks.js';
import type { ScreenPackets } from '../screens/screen-packets.js';
import { Screens } from '../screens/screens.js';
import { PlayerView } from '../tracking/player-view.js';
import type { TrackedEntity } from '../tracking/tracker.js';
import type { ManagedChunk } from '../world/managed-chunk.js';
import type { ManagedEntity } from '../world/managed-entity.js';
import type { ManagedWorld } from '../world/managed-world.js';
import { playSound, spawnParticles } from '../world/sounds-and-particles.js';
import { checkFacing, checkPoint, checkWorld, crossesBlock, travel } from '../world/travel.js';
import { type Experience, withLevels, withPoints } from './experience.js';
import { Hiding } from './hiding.js';
import { tickHunger } from './hunger.js';

const THROW_DISTANCE = 2;
const THROWN_PICKUP_DELAY = 40;
/** For so long after the server has thrown them, a player may be faster than they can walk. */
const THROWN_TICKS = 100;
const MAX_USES = 100_000;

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
  override health: number = FULL_HEALTH;
  override maxHealth: number = FULL_HEALTH;
  override readonly statusEffects: Map<Identifier, ActiveEffect> = new Map();
  override customName: Text | undefined = undefined;
  override customNameVisible = false;
  override totalExperience = 0;
  override experienceLevel = 0;
  override experienceProgress = 0;
  override sneaking = false;
  override sprinting = false;
  override flying = false;
  /** Their game mode. Setting it tells nobody. */
  mode: GameMode = 'survival';
  /** Whether a mod lets them fly in any game mode. */
  mayFly = false;
  /** What a mod has the list of players call them. */
  listName: Text | undefined;
  permissionLevel = 0;
  /** The tick in which they last did something. */
  override lastActionTick = 0;
  override spawnPoint: WorldLocation | undefined = undefined;
  hiding: Hiding = new Hiding(this);
  /** How long they have been healing or starving. */
  foodTicks = 0;
  /** How far they have fallen since they last stood. */
  fallDistance = 0;
  thrownUntilTick = 0;
  /** Replaces them by a new player, if they are dead. */
  respawn: (() => void) | undefined;
  /** How their client is told of health, effects, displays and the like. */
  abstract readonly packets: GameplayPackets;
  readonly #hunger = super.hungerManager;
  #sentFood = -1;
  #sentSaturation = -1;
  #stepFrom: Vec3 | undefined;
  #stepTick = 0;

  static {
    Object.assign(ManagedPlayer.prototype, LIVING_METHODS);
  }

  constructor({ uuid, name }: GameProfile, id: number, world: ManagedWorld, pos: Vec3) {
    super();
    this.id = id;
    this.uuid = uuid;
    this.name = name;
    this.world = world;
    this.pos = pos;
  }

  override get gameMode(): GameMode {
    return this.mode;
  }

  override get allowFlying(): boolean {
    return this.mayFly || this.mode === 'creative' || this.mode === 'spectator';
  }

  override get hungerManager(): HungerManager {
    return this.#hunger;
  }

  override get velocity(): Vec3 {
    const { pos } = this;
    const from = this.#stepFrom && this.server.ticks - this.#stepTick <= 1 ? this.#stepFrom : pos;
    return { x: pos.x - from.x, y: pos.y - from.y, z: pos.z - from.z };
  }

  get creative(): boolean {
    return this.gameMode === 'creative';
  }

  set creative(creative: boolean) {
    if (creative !== this.creative) this.changeGameMode(creative ? 'creative' : 'survival');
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

  /**
   * Gives their client a new player object in their world, with its place and inventory. `alive` is `false` after a
   * death.
   */
  abstract sendWorld(alive: boolean): void;
  /** The server has moved them within their world. */
  abstract sendPosition(): void;
  /** Gives their client a chunk. */
  abstract sendChunk(chunk: ManagedChunk): void;
  /** Takes a chunk from their client. */
  abstract forgetChunk(pos: ChunkPos): void;
  /** Gives their client an entity. */
  abstract sendEntity(entity: TrackedEntity): void;
  /** Takes an entity from their client. */
  abstract forgetEntity(entity: TrackedEntity): void;

  /** Tells them which chunk they have come into. */
  sendViewCenter(_center: ChunkPos): void {}

  /** Has their client open the editor for one side of a sign. */
  sendSignEditor(_pos: BlockPos, _front: boolean): void {}

  /** Shows them that someone else has broken a block. */
  sendBlockBroken(_pos: BlockPos, _state: BlockState): void {}

  /** Shows them that `collector` picks up `count` of an item entity, which is about to be removed. */
  sendPickup(_item: ManagedEntity, _collector: ManagedPlayer, _count: number): void {}

  /** Tells a client that has a new player object what it has forgotten, but for their health. */
  protected sendState(): void {
    const { packets, statusEffects } = this;
    packets.sendTime();
    if (this.world.weather !== 'clear') packets.sendWeather();
    packets.sendAbilities();
    packets.sendExperience();
    if (this.maxHealth !== FULL_HEALTH || statusEffects.size > 0) packets.sendAttributes(this);
    for (const effect of statusEffects.values()) packets.sendEffect(this, effect);
  }

  /** Sends what the tick has changed of what they see and hold. */
  sendChanges(): void {
    this.view.tick();
    this.screens.sync();
    const { foodLevel, saturationLevel } = this.#hunger;
    // At 0 their client would show the death screen, though a mod may yet heal them.
    if ((foodLevel === this.#sentFood && saturationLevel === this.#sentSaturation) || this.health === 0) return;
    this.packets.sendHealth();
    this.#sentFood = foodLevel;
    this.#sentSaturation = saturationLevel;
  }

  /** Their part of a tick. */
  tick(): void {
    if (!this.alive && this.server.gameRules.get(GameRules.DO_IMMEDIATE_RESPAWN)) this.respawn?.();
    if (!this.alive) return;
    continueDigging(this);
    pickUpNearby(this);
    tickHunger(this);
  }

  /** They have done something, so they are not idle. */
  noteAction(): void {
    this.lastActionTick = this.server.ticks;
  }

  /** They exert themselves, which uses up food unless they cannot be hurt. */
  exhaust(exhaustion: number): void {
    if (this.canBeHurt) this.#hunger.exhaustion += exhaustion;
  }

  /** Takes what lasts through death from the player object that this one replaces. */
  takeOver(old: ManagedPlayer): void {
    const { mode, mayFly, permissionLevel, maxHealth, customName, listName } = old;
    const { totalExperience, experienceLevel, experienceProgress } = old;
    Object.assign(this, { mode, mayFly, permissionLevel, maxHealth, health: maxHealth, customName, listName });
    Object.assign(this, { totalExperience, experienceLevel, experienceProgress });
    this.spawnPoint = old.spawnPoint;
    this.hiding = old.hiding;
    this.hiding.player = this;
  }

  override changeGameMode(mode: GameMode): void {
    this.mode = checkOneOf(mode, 'A game mode', GameMode.VALUES);
    setFlying(this, this.flying);
    this.markDirty();
    if (this.removed) return;
    this.packets.sendGameMode();
    this.world.tracker.gameModeChanged(this);
  }

  override setSpawnPoint(location: WorldLocation | null | undefined): void {
    this.spawnPoint = location
      ? { world: checkWorld(this.world, location.world), pos: checkPoint(location.pos), ...checkFacing(location) }
      : undefined;
    this.markDirty();
  }

  override hideFrom(viewers: (viewer: ServerPlayerEntity) => boolean = () => true): Registration {
    return this.hiding.add(viewers);
  }

  override isHiddenFrom(viewer: ServerPlayerEntity): boolean {
    return this.hiding.hidesFrom(viewer);
  }

  override damageItem(hand: Hand, uses: number): void {
    wearHeld(this, hand, checkInteger(uses, 'A number of uses', 0, MAX_USES));
  }

  override setAllowFlying(allowed: boolean): void {
    this.mayFly = allowed;
    setFlying(this, this.flying);
    this.markDirty();
    if (!this.removed) this.packets.sendAbilities();
  }

  /** Replaces their experience, and tells their client. */
  setExperience(experience: Experience): void {
    Object.assign(this, experience);
    this.markDirty();
    if (!this.removed) this.packets.sendExperience();
  }

  override addExperience(points: number): void {
    this.setExperience(withPoints(this, checkNumber(points, 'Experience')));
  }

  override addExperienceLevels(levels: number): void {
    this.setExperience(withLevels(this, checkNumber(levels, 'A number of levels')));
  }

  override setVelocity(velocity: Vec3): void {
    showVelocity(this, velocity);
    this.thrownUntilTick = this.server.ticks + THROWN_TICKS;
  }

  override tryBreakBlock(pos: BlockPos): boolean {
    return tryBreakBlock(this, BlockPos.ofFloored(pos));
  }

  override playSound(sound: Identifier, options?: PlaySoundOptions): void {
    playSound(this, sound, this.pos, options);
  }

  override spawnParticles(particle: Identifier, pos: Vec3, options?: SpawnParticlesOptions): void {
    spawnParticles(this, particle, pos, options);
  }

  kill(): void {
    die(this, KILLED);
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

  async teleport(pos: Vec3, world: ServerWorld = this.world, facing?: Facing): Promise<void> {
    const turned = facing && checkFacing(facing);
    await travel(this.world, world, pos, (destination, point) => {
      if (this.removed) return;
      const from = { world: this.world, pos: this.pos, yaw: this.yaw, pitch: this.pitch };
      Object.assign(this, turned);
      this.fallDistance = 0;
      this.#stepFrom = undefined;
      this.markDirty();
      if (destination === this.world) {
        this.moveTo(point);
        this.sendPosition();
        this.fireMoved(from.pos, point);
      } else this.#changeWorld(destination, point);
      PlayerMoveEvents.AFTER_TELEPORT.invoker()(this, from);
    });
  }

  /** They walk to a place whose chunk is loaded. */
  stepTo(pos: Vec3): void {
    this.#stepFrom = this.pos;
    this.#stepTick = this.server.ticks;
    this.moveTo(pos);
  }

  /** Tells the mods of a move, if it has brought them into another block. */
  fireMoved(from: Vec3, to: Vec3): void {
    const { AFTER_MOVE } = PlayerMoveEvents;
    if (AFTER_MOVE.listenerCount > 0 && crossesBlock(from, to))
      AFTER_MOVE.invoker()(this, BlockPos.ofFloored(from), BlockPos.ofFloored(to));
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
