import { Nbt } from '@twillmc/codec';
import { Identifier, TwillError } from '@twillmc/core';
import { type ComponentType, DataComponentTypes, ItemStack } from '@twillmc/game';
import { ItemStacks, type WireComponent } from '@twillmc/host-protocol/host';
import minecraftProtocol from 'minecraft-protocol';
import { entryOf } from '../game/game-data.js';
import { library, MINECRAFT_VERSION } from '../squid/library.js';

/** A stack as packets have it. */
export interface Slot {
  readonly itemCount: number;
  readonly itemId?: number;
  readonly components?: readonly WireComponent[];
  readonly removeComponents?: readonly { readonly type: string }[];
}

interface SlotCodec {
  createPacketBuffer(type: 'Slot', slot: object): Buffer;
  parsePacketBuffer(type: 'Slot', bytes: Buffer): { data: Slot };
}

function textComponentType(id: Identifier): ComponentType<string> {
  return { id, toNbt: Nbt.string, fromNbt: (tag) => String(tag.value) };
}

/** The real item of a stack that is shown as another, because the game lacks it. */
const REAL_ITEM = /* @__PURE__ */ textComponentType('twill:item');
/** The components of an item from the creative menu, such as enchantments: the bytes of a slot, in Base64. */
const FROM_CLIENT = /* @__PURE__ */ textComponentType('twill:slot_1.21.4');
const STAND_IN = 'minecraft:paper';
const MAX_CLIENT_BYTES = 32_768;
const EMPTY: Slot = { itemCount: 0 };

let converters: { stacks: ItemStacks; codec: SlotCodec } | undefined;

function convert(): NonNullable<typeof converters> {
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

function withCounts(slot: Slot): Slot {
  const { components = [], removeComponents = [] } = slot;
  const counts = { addedComponentCount: components.length, removedComponentCount: removeComponents.length };
  return { ...slot, components, removeComponents, ...counts };
}

function clientComponents(stack: ItemStack): Slot {
  const saved = stack.get(FROM_CLIENT);
  try {
    return saved ? convert().codec.parsePacketBuffer('Slot', Buffer.from(saved, 'base64')).data : EMPTY;
  } catch {
    // They stay on the stack; they just cannot be shown.
    return EMPTY;
  }
}

/** The slot that shows a stack, and from which `fromSlot` gives the same stack again. */
export function toSlot(stack: ItemStack): Slot {
  if (stack.isEmpty) return EMPTY;
  const known = entryOf(library().registry.itemsByName, stack.item) !== undefined;
  const shown = known ? stack : ItemStack.of(STAND_IN, stack.count, stack.components.with(REAL_ITEM, stack.item));
  const wire = convert().stacks.toWire(shown);
  const { components: others = [], removeComponents } = clientComponents(stack);
  const components = [...(wire?.components ?? [])];
  if (!known) components.push({ type: 'item_name', data: { type: 'string', value: stack.item } });
  components.push(...others.filter(({ type }) => !components.some((own) => own.type === type)));
  return withCounts({ itemCount: stack.count, itemId: wire?.type, components, removeComponents });
}

/** The stack in a slot. Throws a `TwillError` if it cannot be one. */
export function fromSlot(fields: object): ItemStack {
  const slot = fields as Slot;
  const { itemCount, itemId = 0, components = [], removeComponents = [] } = slot;
  if (itemCount === 0) return ItemStack.EMPTY;
  if (!library().registry.items[itemId]) throw new TwillError('UNKNOWN_ID', `There is no item ${itemId}`);
  const { stacks, codec } = convert();
  const stack = stacks.fromWire({ type: itemId, count: itemCount, components });
  const realItem = stack.get(REAL_ITEM);
  if (realItem) return ItemStack.of(Identifier.parse(realItem), itemCount, stack.components.with(REAL_ITEM, undefined));

  // A stack that this server has sent carries all its components in its custom data.
  const customData = components.filter(({ type }) => type === 'custom_data');
  const carried = !stacks.fromWire({ type: itemId, count: 1, components: customData }).components.isEmpty;
  const understood = ({ type }: WireComponent): boolean =>
    type === 'custom_name' ||
    type === 'max_stack_size' ||
    (type === 'potion_contents' && stack.components.contains(DataComponentTypes.POTION_CONTENTS));
  const others = components.filter((component) => !understood(component));
  if (carried || others.length + removeComponents.length === 0) return stack;
  const bytes = codec.createPacketBuffer('Slot', withCounts({ ...slot, itemCount: 1, components: others }));
  if (bytes.length > MAX_CLIENT_BYTES)
    throw new TwillError('LIMIT_EXCEEDED', `An item has ${bytes.length} bytes; the limit is ${MAX_CLIENT_BYTES}`);
  return stack.with(FROM_CLIENT, bytes.toString('base64'));
}
