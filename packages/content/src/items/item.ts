import { guard, Identifier, Registry } from '@twillmc/core';
import { ItemStack } from '@twillmc/game';
import { MOD_MAX_COUNTS } from '@twillmc/game/internal';
import type { Block } from '../blocks/block.js';
import {
  checkInteger,
  checkOwnId,
  checkSettingNames,
  checkVanillaId,
  nameFromId,
  throwInvalid,
  trackDefinition,
  translationKeyOf,
} from '../definitions.js';
import type { FoodComponent, ItemSettings } from './item-settings.js';

const SETTINGS = 'name tooltip maxCount durability food actsAs fallback use useOnBlock useOnEntity finishUsing';
const MAX_INT = 2 ** 31 - 1;
const MAX_TOOLTIP_LINES = 64;

const registry = /* @__PURE__ */ new Registry<Item>('minecraft:item');

function checkFood(id: Identifier, food: FoodComponent): void {
  const { nutrition, saturation = 0, consumeSeconds = 0, remainder } = food;
  checkSettingNames(id, food, 'nutrition saturation canAlwaysEat consumeSeconds remainder');
  checkInteger(id, 'nutrition', nutrition, 0, MAX_INT);
  for (const [setting, value] of Object.entries({ saturation, consumeSeconds }))
    if (!Number.isFinite(value) || value < 0) throwInvalid(id, `${setting} is a number from 0, not ${value}`);
  if (remainder !== undefined) Identifier.parse(remainder);
}

function checkSettings(id: Identifier, settings: ItemSettings): void {
  const { tooltip = [], maxCount = 1, durability, food } = settings;
  checkSettingNames(id, settings, SETTINGS);
  checkInteger(id, 'maxCount', maxCount, 1, 99);
  if (!Array.isArray(tooltip) || tooltip.length > MAX_TOOLTIP_LINES)
    throwInvalid(id, `tooltip is a list of at most ${MAX_TOOLTIP_LINES} lines`);
  if (food) checkFood(id, food);
  if (durability === undefined) return;
  checkInteger(id, 'durability', durability, 1, MAX_INT);
  if (maxCount > 1) throwInvalid(id, 'an item that has durability cannot stack');
}

/** The settings with full ids, and hooks that never throw. */
function guarded(id: Identifier, settings: ItemSettings): ItemSettings {
  const { actsAs, fallback, use, useOnBlock, useOnEntity, finishUsing } = settings;
  const failing = (hook: string) => ({ role: `The ${hook} of ${id}`, id, fallback: 'fail' as const });
  return {
    ...settings,
    actsAs: actsAs && checkVanillaId(id, 'actsAs', actsAs),
    fallback: fallback && checkVanillaId(id, 'fallback', fallback),
    use: use && guard(use, failing('use')),
    useOnBlock: useOnBlock && guard(useOnBlock, failing('useOnBlock')),
    useOnEntity: useOnEntity && guard(useOnEntity, failing('useOnEntity')),
    finishUsing: finishUsing && guard(finishUsing, failing('finishUsing')),
  };
}

/**
 * One of a mod's own items. Stacks, saves, commands, recipes and lookups know it by its id.
 *
 * @example
 * export const JERKY = Item.register('demo:jerky', { name: 'Jerky', maxCount: 16, food: { nutrition: 4 } });
 * player.giveItemStack(JERKY.stack(3));
 */
export class Item {
  readonly id: Identifier;
  /** Its name in English. */
  readonly name: string;
  /** The key of its name in language files, such as `item.demo.jerky`. A block's item has the block's. */
  readonly translationKey: string;
  /** How many fit in a stack. */
  readonly maxCount: number;
  /** The block that it places. */
  readonly block: Block | undefined;
  /** @internal Its settings, with hooks that are safe to call. */
  readonly settings: ItemSettings;

  private constructor(id: Identifier, settings: ItemSettings, block: Block | undefined) {
    checkOwnId(id);
    checkSettings(id, settings);
    const isOwnName = !block || settings.name !== undefined;
    this.id = id;
    this.name = settings.name ?? block?.name ?? nameFromId(id);
    this.translationKey = isOwnName ? translationKeyOf('item', id) : block.translationKey;
    this.maxCount = settings.maxCount ?? (settings.durability === undefined ? 64 : 1);
    this.block = block;
    this.settings = guarded(id, settings);
  }

  /**
   * Adds an item. Call it at the top level of the mod's `main` entrypoint, before any stack of the item is made.
   *
   * @param id - An id in the mod's own namespace.
   * @throws `DUPLICATE_ID` if an item has this id, `INVALID_IDENTIFIER` for a malformed id or one in `minecraft`, and
   * `INVALID_ARGUMENT` for a setting that is not valid.
   * @example
   * export const WHISTLE = Item.register('demo:whistle', {
   *   name: 'Whistle',
   *   durability: 32,
   *   use(user) {
   *     user.sendMessage('Tweet');
   *     return 'success';
   *   },
   * });
   */
  static register(id: Identifier, settings: ItemSettings = {}): Item {
    return add(new Item(id, settings, undefined));
  }

  /** @internal Adds the item that places a block. */
  static registerFor(block: Block, settings: ItemSettings): void {
    add(new Item(block.id, settings, block));
  }

  /** The item that a mod has registered under this id, by itself or with a block. */
  static get(id: Identifier): Item | undefined {
    return registry.get(id);
  }

  /** Every item that mods have registered, sorted by id. */
  static getAll(): Item[] {
    return [...registry].sort((a, b) => (a.id < b.id ? -1 : 1));
  }

  /** A stack of it. */
  stack(count = 1): ItemStack {
    return ItemStack.of(this.id, count);
  }
}

function add(item: Item): Item {
  registry.register(item.id, item);
  MOD_MAX_COUNTS.set(item.id, item.maxCount);
  trackDefinition(item.id, () => MOD_MAX_COUNTS.delete(item.id));
  return item;
}

/** A small number for a registered item, which stays the same for as long as the process lasts. */
export function rawIdOf(item: Item): number {
  return registry.getRawId(item) as number;
}
