import { type BlockPos, messageOf, report } from '@twillmc/core';
import { BlockState, type Chunk, ItemStack, PlayerInventory } from '@twillmc/game';
import {
  type BlockColumn,
  BlockStates,
  type EntityState,
  ItemStacks,
  type WireItem,
  type WorldSource,
  windowSlotOf,
} from '@twillmc/host-protocol/host';
import { ServerBlockStates, type ServerContent } from '@twillmc/host-protocol/internal';
import type { Bot } from 'mineflayer';

const DEGREES = 180 / Math.PI;

/** The player's inventory, read from the bot whenever it is asked. */
class BotInventory extends PlayerInventory {
  readonly #bot: Bot;
  readonly #toStack: (item: WireItem | null | undefined) => ItemStack;

  constructor(bot: Bot, toStack: (item: WireItem | null | undefined) => ItemStack) {
    super();
    this.#bot = bot;
    this.#toStack = toStack;
  }

  override get selectedSlot(): number {
    return this.#bot.quickBarSlot ?? 0;
  }

  override set selectedSlot(slot: number) {
    super.selectedSlot = slot;
    this.#bot.setQuickBarSlot(slot);
  }

  override getStack(slot: number): ItemStack {
    // This refuses a number that is no slot.
    super.getStack(slot);
    return this.#toStack(this.#bot.inventory.slots[windowSlotOf(slot)]);
  }
}

/** What a bot knows of the world, in the game model's terms. */
export class BotSource implements WorldSource {
  readonly inventory: PlayerInventory;
  blockStates: BlockStates;
  readonly #bot: Bot;
  #items: ItemStacks;

  constructor(bot: Bot) {
    this.#bot = bot;
    this.blockStates = new BlockStates(bot.version);
    this.#items = new ItemStacks(bot.version);
    this.inventory = new BotInventory(bot, (item) => this.#toStack(item));
  }

  /** Takes on a server's names for its blocks and items. */
  follow(content: ServerContent): void {
    const { version } = this.#bot;
    this.blockStates = content.blocks ? new ServerBlockStates(version, content.blocks) : new BlockStates(version);
    this.#items = new ItemStacks(version, content.idsOf('minecraft:item'));
  }

  get bounds(): WorldSource['bounds'] {
    const { minY, height } = this.#bot.game as unknown as { minY: number; height: number };
    return { bottomY: minY, height };
  }

  getBlockState({ x, y, z }: BlockPos): BlockState {
    const stateId = this.#column(x >> 4, z >> 4)?.getBlockStateId({ x: x & 15, y, z: z & 15 });
    return stateId === undefined ? BlockState.AIR : this.blockStates.fromId(stateId);
  }

  createBlockEntities(chunk: Chunk): void {
    const column = this.#column(chunk.pos.x, chunk.pos.z);
    if (column) this.blockStates.createBlockEntities(chunk, column);
  }

  getEntity(id: number): EntityState | undefined {
    const entity = this.#bot.entities[id];
    if (!entity) return undefined;
    const { x, y, z } = entity.position;
    // An item's stack comes in a packet after its spawn.
    const hasStack =
      entity.name === 'item' && entity.metadata.some((entry) => entry instanceof Object && 'itemCount' in entry);
    return {
      pos: { x, y, z },
      // Mineflayer counts in radians, from north and upwards.
      yaw: 180 - entity.yaw * DEGREES,
      pitch: 0 - entity.pitch * DEGREES,
      name: entity.username,
      stack: hasStack ? this.#toStack(entity.getDroppedItem()) : undefined,
    };
  }

  #column(x: number, z: number): BlockColumn | undefined {
    return this.#bot.world.getColumn(x, z) as unknown as BlockColumn | undefined;
  }

  #toStack(item: WireItem | null | undefined): ItemStack {
    try {
      return this.#items.fromWire(item);
    } catch (error) {
      if (!item) return ItemStack.EMPTY;
      if (!unreadable.has(item))
        report({ code: 'INVALID_VALUE', message: `An item's components cannot be read: ${messageOf(error)}` });
      unreadable.add(item);
      return this.#items.fromWire({ type: item.type, count: Math.max(0, item.count) });
    }
  }
}

const unreadable = new WeakSet<object>();
