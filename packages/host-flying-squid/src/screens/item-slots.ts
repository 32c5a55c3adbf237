import { Nbt, type NbtElement } from '@twillmc/codec';
import { TwillError } from '@twillmc/core';
import { ComponentMap, type ComponentType, DataComponentTypes, ItemStack } from '@twillmc/game';
import { ItemStacks, type WireComponent } from '@twillmc/host-protocol/host';
import { REAL_ITEM, UNKNOWN } from '@twillmc/host-protocol/internal';
import { stripIllegalCharacters } from '@twillmc/server/internal';
import minecraftProtocol from 'minecraft-protocol';
import { ownItemOf, type StandInSlot, standInOf } from '../content/stand-in-slots.js';
import { entryOf } from '../game/game-data.js';
import { library, MINECRAFT_VERSION } from '../squid/library.js';
import { checkedComponent } from '../wire/client-components.js';
import { savedComponent, shownComponents, type WireSlot, withCounts } from '../wire/item-components.js';

interface SlotCodec {
  createPacketBuffer(type: 'Slot', slot: object): Buffer;
  parsePacketBuffer(type: 'Slot', bytes: Buffer): { data: WireSlot };
}

/** The components of an item from the creative menu, which are not kept in the game's form: the bytes of a slot, in Base64. */
const FROM_CLIENT: ComponentType<string> = {
  id: 'twill:slot_1.21.4',
  toNbt: Nbt.string,
  fromNbt: (tag) => String(tag.value),
};
const MAX_CLIENT_BYTES = 32_768;
const EMPTY: WireSlot = { itemCount: 0 };

let converters: { stacks: ItemStacks; codec: SlotCodec } | undefined;

function getConverters(): NonNullable<typeof converters> {
  const options = {
    state: minecraftProtocol.states.PLAY,
    isServer: true,
    version: MINECRAFT_VERSION,
    customPackets: {},
  };
  converters ??= {
    stacks: new ItemStacks(MINECRAFT_VERSION),
    codec: minecraftProtocol.createSerializer(options).proto,
  };
  return converters;
}

function clientComponents(stack: ItemStack): WireSlot {
  const saved = stack.get(FROM_CLIENT);
  try {
    return saved ? getConverters().codec.parsePacketBuffer('Slot', Buffer.from(saved, 'base64')).data : EMPTY;
  } catch {
    // They stay on the stack; they just cannot be shown.
    return EMPTY;
  }
}

/** The slot that shows a stack, and from which `fromSlot` gives the same stack again. No saved value makes it throw. */
export function toSlot(stack: ItemStack): StandInSlot {
  if (stack.isEmpty) return EMPTY;
  const standIn = entryOf(library().registry.itemsByName, stack.item) ? undefined : standInOf(stack.item);
  const shown = standIn ? ItemStack.of(standIn.item, stack.count, stack.components.with(REAL_ITEM, stack.item)) : stack;
  const wire = getConverters().stacks.toWire(shown);
  // It holds all the components as bytes, which a client hands back unchanged.
  const carrier = wire?.components.filter(({ type }) => type === 'custom_data') ?? [];
  const { components: others = [], removeComponents = [] } = clientComponents(stack);
  // The first of each type counts.
  const components = [
    ...carrier,
    ...shownComponents(stack.components.toNbt()),
    ...(standIn?.components ?? []),
    ...others,
  ].filter(({ type }, index, all) => all.findIndex((other) => other.type === type) === index);
  const lacking = standIn?.removeComponents.filter(({ type }) => !components.some((one) => one.type === type)) ?? [];
  const slot = { itemCount: stack.count, itemId: wire?.type, components };
  return {
    ...withCounts({ ...slot, removeComponents: [...removeComponents, ...lacking] }),
    ...(standIn && { standsFor: stack.item }),
  };
}

/** The stack in a slot. Throws a `TwillError` if it cannot be one. */
export function fromSlot(fields: object): ItemStack {
  const slot = fields as WireSlot;
  const { itemCount, itemId = 0, components = [] } = slot;
  if (itemCount === 0) return ItemStack.EMPTY;
  const isVanilla = library().registry.items[itemId] !== undefined;
  const own = isVanilla ? undefined : ownItemOf(itemId);
  if (!isVanilla && !own) throw new TwillError('UNKNOWN_ID', `There is no item ${itemId}`);
  const { stacks } = getConverters();
  const stack = stacks.fromWire({ type: itemId, count: itemCount, components });

  // A stack that this server has sent carries its real item, and all its components, in its custom data.
  const customData = components.filter(({ type }) => type === 'custom_data');
  const carried = stacks.fromWire({ type: itemId, count: 1, components: customData });
  if (!carried.equals(stacks.fromWire({ type: itemId, count: 1 })) && !stack.isOf(UNKNOWN)) return stack;
  return withClientComponents(own ? ItemStack.of(own.id, itemCount, stack.components) : stack, slot);
}

/** An item that a client has made: in the game's saved form as far as Twill knows it, and the rest as it came. */
function withClientComponents(plain: ItemStack, slot: WireSlot): ItemStack {
  const { components = [], removeComponents = [] } = slot;
  if (components.length + removeComponents.length === 0) return plain;
  const encode = (kept: readonly WireComponent[]): Buffer =>
    getConverters().codec.createPacketBuffer('Slot', withCounts({ ...slot, itemCount: 1, components: kept }));
  const size = encode(components).length;
  if (size > MAX_CLIENT_BYTES)
    throw new TwillError('LIMIT_EXCEEDED', `An item has ${size} bytes; the limit is ${MAX_CLIENT_BYTES}`);

  const saved: Record<string, NbtElement | undefined> = { ...plain.components.toNbt().value };
  const others: WireComponent[] = [];
  for (const component of components.map(checkedComponent)) {
    const { type } = component;
    const tag = savedComponent(component);
    if (tag || type === 'potion_contents') saved[`minecraft:${type}`] = tag;
    // `plain` has the name and the stack size already.
    if (!tag && type !== 'custom_name' && type !== 'max_stack_size') others.push(component);
  }
  const name = plain.get(DataComponentTypes.CUSTOM_NAME);
  return ItemStack.of(plain.item, plain.count, ComponentMap.fromNbt(Nbt.compound(saved)))
    .with(DataComponentTypes.CUSTOM_NAME, name && stripIllegalCharacters(name))
    .with(FROM_CLIENT, others.length + removeComponents.length > 0 ? encode(others).toString('base64') : undefined);
}
