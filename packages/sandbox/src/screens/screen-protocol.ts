import { type PacketCodec, PacketCodecs } from '@twillmc/codec';
import { ItemStack, type ScreenHandlerType, SlotActionType } from '@twillmc/game';
import { MAX_TEXT_BYTES, SCREEN_SHAPES } from '@twillmc/game/internal';

const { NBT_COMPOUND, STRING, VAR_INT } = PacketCodecs;
const { enumOf, list, object, optional, string } = PacketCodecs;
const TYPE = enumOf(Object.keys(SCREEN_SHAPES) as ScreenHandlerType[]);

/** A stack, in the game's saved form. */
export const STACK: PacketCodec<ItemStack> = NBT_COMPOUND.xmap(ItemStack.fromNbt, (stack: ItemStack) => stack.toNbt());

/** What a client sends about screens. Menu 0 is the player's own screen. */
export const SCREENS_SERVERBOUND = {
  selectSlot: object({ slot: VAR_INT }),
  swapSlots: object({ first: VAR_INT, second: VAR_INT }),
  clickSlot: object({ menuId: VAR_INT, slot: VAR_INT, button: VAR_INT, action: enumOf(SlotActionType.VALUES) }),
  closeScreen: object({ menuId: VAR_INT }),
  enterText: object({ text: STRING }),
};

/** What the server sends about screens. */
export const SCREENS_CLIENTBOUND = {
  /** `styled` is the JSON of a title that is a `Text`. */
  openScreen: object({ menuId: VAR_INT, type: TYPE, title: STRING, styled: optional(string(MAX_TEXT_BYTES)) }),
  closeScreen: object({}),
  /** An empty slot has no stack. */
  slots: object({ menuId: VAR_INT, stacks: list(optional(STACK)), cursor: STACK }),
  slot: object({ menuId: VAR_INT, slot: VAR_INT, stack: STACK }),
  screenProperty: object({ menuId: VAR_INT, index: VAR_INT, value: VAR_INT }),
  selectedSlot: object({ slot: VAR_INT }),
};
