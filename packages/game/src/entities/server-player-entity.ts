// biome-ignore-all lint/correctness/noUnusedFunctionParameters: a host that lacks a method ignores them, but editors show their names

import type { BlockPos, Identifier, Registration, Vec3 } from '@twillmc/core';
import type { Text } from '@twillmc/text';
import type { GameMode } from '../game-mode.js';
import { giveDefaults, unsupported } from '../hosting/host-defaults.js';
import { convertTextArguments } from '../hosting/text-receivers.js';
import { SimpleInventory } from '../items/inventory.js';
import type { ItemStack } from '../items/item-stack.js';
import type { Hand, PlayerInventory } from '../items/player-inventory.js';
import { displayNameOf } from '../messages/server-message-events.js';
import type { MinecraftServer } from '../minecraft-server.js';
import type { PlaySoundOptions, SpawnParticlesOptions } from '../world/sounds-and-particles.js';
import { ServerEntity, type WorldLocation } from './entity.js';
import { HungerManager } from './hunger-manager.js';

// Not a private field, which would keep a test's own object from standing for a player.
const hungerManagers = new WeakMap<ServerPlayerEntity, HungerManager>();
const enderChests = new WeakMap<ServerPlayerEntity, SimpleInventory>();

const ENDER_CHEST_SIZE = 27;

/** Who a connection belongs to. */
export interface GameProfile {
  readonly name: string;
  /** With dashes. */
  readonly uuid: string;
}

/**
 * A player as the server has them. As in the game, respawning replaces this object: keep the `uuid`, or listen to
 * `ServerPlayerEvents.AFTER_RESPAWN`.
 *
 * @example
 * ServerPlayerEvents.JOIN.register((player) => {
 *   player.giveItemStack(ItemStack.of('minecraft:compass'));
 *   player.sendMessage(`Welcome, ${player.name}`);
 * });
 */
export abstract class ServerPlayerEntity extends ServerEntity implements GameProfile {
  /** A host sets this if its `sendMessage` and `disconnect` take a `Text`. Otherwise they are given strings. */
  static readonly acceptsText: boolean = false;

  readonly type = 'minecraft:player';
  readonly stack = undefined;
  abstract override readonly name: string;
  abstract readonly inventory: PlayerInventory;
  /** `false` from death until the respawn. */
  abstract readonly alive: boolean;
  /** Whether they are in creative mode, where using an item does not use it up. */
  abstract creative: boolean;
  /** From 0 for anyone to 4 for a full operator. */
  abstract permissionLevel: number;
  /** Whether they sprint. */
  declare readonly sprinting: boolean;
  /** Whether they fly, as in creative mode. */
  declare readonly flying: boolean;
  /** The number above their hotbar. */
  declare readonly experienceLevel: number;
  /** How full the bar below it is, from 0 to 1. */
  declare readonly experienceProgress: number;
  /** All the points that they have collected. */
  declare readonly totalExperience: number;
  /** Where they respawn, if a mod has set that. */
  declare readonly spawnPoint: WorldLocation | undefined;
  /** The server's `ticks` when they last walked, clicked or typed. */
  declare readonly lastActionTick: number;

  static {
    const experience = { experienceLevel: 0, experienceProgress: 0, totalExperience: 0 };
    giveDefaults(ServerPlayerEntity.prototype, { sprinting: false, flying: false, lastActionTick: 0, ...experience });
  }

  constructor() {
    super();
    convertTextArguments(this, ['sendMessage', 'disconnect']);
  }

  /** The server they are on. */
  get server(): MinecraftServer {
    return this.world.server;
  }

  /** The address that they connect from, if the host knows it. */
  get ip(): string | undefined {
    return undefined;
  }

  /** Their name as the chat shows it, with what `ServerMessageEvents.MODIFY_NAME` adds. */
  override get displayName(): Text {
    return displayNameOf(this);
  }

  /** How they play. */
  get gameMode(): GameMode {
    return this.creative ? 'creative' : 'survival';
  }

  /** Whether they may fly: in creative and spectator mode, and after {@link ServerPlayerEntity.setAllowFlying}. */
  get allowFlying(): boolean {
    return this.creative;
  }

  /** Their food level and saturation. */
  get hungerManager(): HungerManager {
    const hunger = hungerManagers.get(this) ?? new HungerManager(() => this.markDirty());
    hungerManagers.set(this, hunger);
    return hunger;
  }

  /** The 27 slots that every ender chest shows them. */
  get enderChestInventory(): SimpleInventory {
    const inventory = enderChests.get(this) ?? new SimpleInventory(ENDER_CHEST_SIZE, () => this.markDirty(), this);
    enderChests.set(this, inventory);
    return inventory;
  }

  /** The milliseconds that a packet takes to them and back. It is 0 until that is measured, and in the sandbox. */
  get latency(): number {
    return 0;
  }

  /**
   * Sets where they respawn, which is saved. With `undefined` that is the overworld's spawn again.
   *
   * @throws `INVALID_ARGUMENT` if the position or direction is not valid, or the world is another server's.
   * @throws `UNSUPPORTED` on a host without spawn points.
   * @example
   * player.setSpawnPoint(player); // Where they stand now.
   */
  setSpawnPoint(location: WorldLocation | null | undefined): void {
    unsupported('spawn points');
  }

  /**
   * Takes them out of other players' world and list of players, until the result is disposed, they leave, or your mod
   * is unloaded.
   *
   * @param viewers - Returns `true` for those who must not see them. It is called again whenever they come into
   *   somebody's range. Default: everybody.
   * @throws `UNSUPPORTED` on a host that cannot hide players.
   * @example
   * const vanished = player.hideFrom((viewer) => !Permissions.check(viewer, 'vanish.see', 2));
   */
  hideFrom(viewers?: (viewer: ServerPlayerEntity) => boolean): Registration {
    return unsupported('hidden players');
  }

  /** Whether a mod has hidden them from a player. */
  isHiddenFrom(viewer: ServerPlayerEntity): boolean {
    return false;
  }

  /**
   * Wears the tool in a hand as so many uses would, and breaks it when it is worn out. Unbreaking counts.
   *
   * @param uses - From 0 to 100,000.
   * @throws `INVALID_ARGUMENT` outside that range, or for a fraction.
   * @throws `UNSUPPORTED` on a host whose tools do not wear.
   * @example
   * player.damageItem('main_hand', 1);
   */
  damageItem(hand: Hand, uses: number): void {
    unsupported('wear');
  }

  /**
   * Changes how they play.
   *
   * @throws `INVALID_ARGUMENT` for a mode that the game lacks.
   * @throws `UNSUPPORTED` for adventure or spectator mode, on a host without them.
   * @example
   * player.changeGameMode('spectator');
   */
  changeGameMode(mode: GameMode): void {
    if (mode !== 'creative' && mode !== 'survival') unsupported(`${mode} mode`);
    this.creative = mode === 'creative';
  }

  /**
   * Lets them fly in survival and adventure mode too. It is saved, and lasts through death.
   *
   * @throws `UNSUPPORTED` on a host without flying.
   * @example
   * player.setAllowFlying(!player.allowFlying);
   */
  setAllowFlying(allowed: boolean): void {
    unsupported('flying');
  }

  /**
   * Gives them points of experience, or takes some with a negative number.
   *
   * @throws `INVALID_ARGUMENT` if `points` is not a number.
   * @throws `UNSUPPORTED` on a host without experience.
   * @example
   * player.addExperience(100);
   */
  addExperience(points: number): void {
    unsupported('experience');
  }

  /**
   * Gives them whole levels, or takes some with a negative number.
   *
   * @throws `INVALID_ARGUMENT` if `levels` is not a number.
   * @throws `UNSUPPORTED` on a host without experience.
   * @example
   * if (player.experienceLevel >= 3) player.addExperienceLevels(-3);
   */
  addExperienceLevels(levels: number): void {
    unsupported('experience');
  }

  /**
   * Breaks a block as if they had dug it with what they hold, however far it is: `PlayerBlockBreakEvents` fire, it
   * drops its items, and the tool wears. Returns whether it broke.
   *
   * @throws `UNSUPPORTED` on a host without digging.
   * @example
   * const broke = player.tryBreakBlock(BlockPos.offset(pos, 'up'));
   */
  tryBreakBlock(pos: BlockPos): boolean {
    return unsupported('digging');
  }

  /**
   * Plays a sound where they are, which only they hear. It throws as `ServerWorld.playSound` does.
   *
   * @example
   * player.playSound('minecraft:entity.player.levelup', { volume: 0.5 });
   */
  playSound(sound: Identifier, options?: PlaySoundOptions): void {
    unsupported('sounds');
  }

  /**
   * Shows particles that only they see. It throws as `ServerWorld.spawnParticles` does.
   *
   * @example
   * player.spawnParticles('minecraft:heart', player.eyePos, { count: 3 });
   */
  spawnParticles(particle: Identifier, pos: Vec3, options?: SpawnParticlesOptions): void {
    unsupported('particles');
  }

  /**
   * What they hold in a hand, or `ItemStack.EMPTY`.
   *
   * @example
   * const holdsStick = player.getStackInHand('main_hand').isOf('minecraft:stick');
   */
  getStackInHand(hand: Hand): ItemStack {
    return this.inventory.getStack(this.inventory.getHandSlot(hand));
  }

  /**
   * Replaces what they hold in a hand.
   *
   * @throws `INVALID_ARGUMENT` if `stack` is not an `ItemStack`. Pass `ItemStack.EMPTY` to empty the hand.
   * @example
   * const held = player.getStackInHand('main_hand');
   * if (!held.isEmpty) player.setStackInHand('main_hand', held.withCount(held.count - 1));
   */
  setStackInHand(hand: Hand, stack: ItemStack): void {
    this.inventory.setStack(this.inventory.getHandSlot(hand), stack);
  }

  /**
   * Adds a stack to their inventory, and drops what does not fit.
   *
   * @param stack - It may have more items than fit in one slot.
   * @example
   * player.giveItemStack(ItemStack.of('minecraft:arrow', 100));
   */
  giveItemStack(stack: ItemStack): void {
    const rest = this.inventory.insertStack(stack);
    for (let left = rest.count; left > 0; left -= rest.maxCount) {
      this.dropItem(rest.withCount(Math.min(left, rest.maxCount)));
    }
  }

  /**
   * Throws a stack into the world from where they stand. It is not taken from their inventory.
   *
   * @returns The item entity.
   * @throws `INVALID_ARGUMENT` for an empty stack.
   * @example
   * player.dropItem(ItemStack.of('minecraft:apple'), { throwRandomly: true });
   */
  abstract dropItem(stack: ItemStack, options?: DropOptions): ServerEntity;

  /**
   * Shows them a message. A string is plain text.
   *
   * @param overlay - Whether it shows above the hotbar, and not in the chat. Default: `false`.
   * @example
   * player.sendMessage(text`<green>Saved <white>${player.name}`);
   */
  abstract sendMessage(text: string | Text, overlay?: boolean): void;

  /**
   * Ends their connection, and shows them `reason`.
   *
   * @example
   * player.disconnect('The server is restarting');
   */
  abstract disconnect(reason: string | Text): void;
}

/** How a player drops an item. */
export interface DropOptions {
  /** Throw it in a random direction, and not the way they look. */
  readonly throwRandomly?: boolean;
  /** Record them as the entity's `thrower`. */
  readonly retainOwnership?: boolean;
}
