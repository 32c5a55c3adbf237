import { decodeNbt, encodeNbt, Nbt } from '@twillmc/codec';
import { Identifier, TwillError } from '@twillmc/core';
import { ComponentMap, type ComponentType, DataComponentTypes, ItemStack } from '@twillmc/game';
import { windowSlotOf as slotInOwnWindow } from '@twillmc/game/internal';
import minecraftData from 'minecraft-data';
import { UNKNOWN } from './block-states.js';
import { plainText, textComponent } from './text.js';

/** An item's component as minecraft-protocol has it. */
export interface WireComponent {
  readonly type: string;
  readonly data: unknown;
}

/** What is needed of a prismarine-item. */
export interface WireItem {
  readonly type: number;
  readonly count: number;
  readonly components?: readonly WireComponent[];
}

const { CUSTOM_NAME, MAX_STACK_SIZE, POTION_CONTENTS } = DataComponentTypes;
// A vanilla client disconnects on a component that it does not know, so all of them are sent inside `custom_data`.
const CARRIER_KEY = 'twill:components';
const MAX_CARRIED_BYTES = 2_097_152;
// The first entries of the potion registry, which minecraft-data does not have.
const POTIONS: readonly Identifier[] = ['minecraft:water', 'minecraft:mundane', 'minecraft:thick', 'minecraft:awkward'];

/** The real item of a stack that a Twill server shows as another, because the game lacks it. */
export const REAL_ITEM: ComponentType<Identifier> = {
  id: 'twill:item',
  toNbt: Nbt.string,
  fromNbt: (tag) => Identifier.parse(String(tag.value)),
};

function withComponent(stack: ItemStack, { type, data }: WireComponent): ItemStack {
  if (type === 'max_stack_size') return stack.with(MAX_STACK_SIZE, data as number);
  if (type === 'custom_name') return stack.with(CUSTOM_NAME, plainText(data));
  const potion = type === 'potion_contents' ? POTIONS[(data as { potionId: number }).potionId] : undefined;
  return potion ? stack.with(POTION_CONTENTS, { potion }) : stack;
}

/** The game has forms that Twill's types do not cover, such as a translated name, or a potion with only custom effects. */
function readable<T>(stack: ItemStack, type: ComponentType<T>): T | undefined {
  try {
    return stack.get(type);
  } catch {
    return undefined;
  }
}

function carriedComponents(components: readonly WireComponent[]): ComponentMap | undefined {
  const customData = components.find(({ type }) => type === 'custom_data')?.data as
    | { value?: Record<string, { value: unknown }> }
    | undefined;
  const bytes = customData?.value?.[CARRIER_KEY]?.value;
  return Array.isArray(bytes)
    ? ComponentMap.fromNbt(decodeNbt(Uint8Array.from(bytes), { maxBytes: MAX_CARRIED_BYTES }))
    : undefined;
}

/**
 * Converts between item stacks and the items of packets, in one version of the game.
 *
 * @example
 * const items = new ItemStacks('1.21.4');
 * console.log(items.fromWire(items.toWire(stack)).equals(stack));
 */
export class ItemStacks {
  readonly #data: minecraftData.IndexedData;
  readonly #synced: ReadonlyMap<number, Identifier> | undefined;

  /** @param synced - A modded server's items by raw id, which `fromWire` then names. */
  constructor(minecraftVersion: string, synced?: ReadonlyMap<number, Identifier>) {
    this.#synced = synced;
    this.#data = minecraftData(minecraftVersion);
  }

  /**
   * The stack that an item stands for. Of a server other than Twill's, it has only the components in
   * `DataComponentTypes`. An item number without a name is `twill:unknown`. Throws a `TwillError` for bad components.
   */
  fromWire(item: WireItem | null | undefined): ItemStack {
    if (!item) return ItemStack.EMPTY;
    const name = this.#data.items[item.type]?.name;
    const { components = [] } = item;
    const carried = carriedComponents(components);
    const realItem = carried?.get(REAL_ITEM);
    if (realItem) return ItemStack.of(realItem, item.count, carried?.with(REAL_ITEM, undefined));
    const id = this.#synced?.get(item.type) ?? (name ? `minecraft:${name}` : UNKNOWN);
    const stack = ItemStack.of(id as Identifier, item.count, carried);
    return carried ? stack : components.reduce(withComponent, stack);
  }

  /**
   * The item that shows a stack to any client, or `undefined` for an empty stack.
   *
   * @throws `UNKNOWN_ID` if the game has no such item.
   */
  toWire(stack: ItemStack): Required<WireItem> | undefined {
    if (stack.isEmpty) return undefined;
    const name = Identifier.namespace(stack.item) === 'minecraft' ? Identifier.path(stack.item) : '';
    const item = Object.hasOwn(this.#data.itemsByName, name) ? this.#data.itemsByName[name] : undefined;
    if (!item)
      throw new TwillError('UNKNOWN_ID', `Minecraft ${this.#data.version.minecraftVersion} has no item ${stack.item}`);

    const components: WireComponent[] = [];
    const customName = readable(stack, CUSTOM_NAME);
    const potionId = POTIONS.indexOf(readable(stack, POTION_CONTENTS)?.potion as Identifier);
    if (stack.components.contains(MAX_STACK_SIZE)) components.push({ type: 'max_stack_size', data: stack.maxCount });
    if (customName !== undefined) components.push({ type: 'custom_name', data: textComponent(customName) });
    if (potionId >= 0) components.push({ type: 'potion_contents', data: { potionId, customEffects: [] } });
    if (!stack.components.isEmpty) {
      // As bytes, because the library's NBT garbles some text.
      const value = [...Int8Array.from(encodeNbt(stack.components.toNbt()))];
      components.push({
        type: 'custom_data',
        data: { type: 'compound', value: { [CARRIER_KEY]: { type: 'byteArray', value } } },
      });
    }
    return { type: item.id, count: stack.count, components };
  }
}

/** The slot of the player's window that shows a slot of `PlayerInventory`. */
export function windowSlotOf(slot: number): number {
  return slotInOwnWindow(slot);
}
