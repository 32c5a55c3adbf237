import type { Text } from '@twillmc/text';
import { giveStringsTo } from '../hosting/text-receivers.js';
import type { ItemStack } from '../items/item-stack.js';
import type { Hand, PlayerInventory } from '../items/player-inventory.js';
import type { MinecraftServer } from '../minecraft-server.js';
import { ServerEntity } from './entity.js';

/** Who a connection belongs to. */
export interface GameProfile {
  readonly name: string;
  /** With dashes. */
  readonly uuid: string;
}

/**
 * A player as the server has them. As in the game, respawning replaces this object: keep the `uuid`, or listen to
 * `ServerPlayerEvents.AFTER_RESPAWN`.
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

  constructor() {
    super();
    giveStringsTo(this, ['sendMessage', 'disconnect']);
  }

  /** The server they are on. */
  get server(): MinecraftServer {
    return this.world.server;
  }

  /** The address that they connect from, if the host knows it. */
  get ip(): string | undefined {
    return undefined;
  }

  /** What they hold in a hand. */
  getStackInHand(hand: Hand): ItemStack {
    return this.inventory.getStack(this.inventory.getHandSlot(hand));
  }

  /** Replaces what they hold in a hand. */
  setStackInHand(hand: Hand, stack: ItemStack): void {
    this.inventory.setStack(this.inventory.getHandSlot(hand), stack);
  }

  /** Adds a stack to their inventory, and drops what does not fit. */
  giveItemStack(stack: ItemStack): void {
    const rest = this.inventory.insertStack(stack);
    for (let left = rest.count; left > 0; left -= rest.maxCount) {
      this.dropItem(rest.withCount(Math.min(left, rest.maxCount)));
    }
  }

  /** Throws a stack into the world from where they stand. It is not taken from their inventory. */
  abstract dropItem(stack: ItemStack, options?: DropOptions): ServerEntity;

  /** Shows them a message, in the chat or with `overlay` above the hotbar. A string is plain text. */
  abstract sendMessage(text: string | Text, overlay?: boolean): void;

  /** Ends their connection, and shows them `reason`. */
  abstract disconnect(reason: string | Text): void;
}

/** How a player drops an item. */
export interface DropOptions {
  /** Throw it in a random direction, and not the way they look. */
  readonly throwRandomly?: boolean;
  /** Record them as the entity's `thrower`. */
  readonly retainOwnership?: boolean;
}
