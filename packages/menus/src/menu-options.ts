import type { Inventory, ItemStack, ScreenHandlerType, ServerPlayerEntity, SlotActionType } from '@twillmc/game';
import type { Text } from '@twillmc/text';

/** What a menu shows: a value, or a function that is asked for each viewer, every tick and after every click. */
export type MenuValue<T> = T | ((player: ServerPlayerEntity) => T);

/** A press of a button. */
export interface MenuClick {
  readonly player: ServerPlayerEntity;
  readonly slot: number;
  /** `pickup` is a plain click and `quick_move` a shift-click. A drag or a double click presses nothing. */
  readonly action: SlotActionType;
  /** 0 is left and 1 is right. `SlotActionType` has the others. */
  readonly button: number;
}

/**
 * Why a menu closed. Only after the first two can `onClose` open another.
 *
 * | Reason | Cause |
 * |---|---|
 * | `player` | they closed it |
 * | `mod` | `Menu.close` |
 * | `replaced` | another screen opened |
 * | `forced` | they died, left or changed world; what it shows is gone or out of reach; `canUse`; its mod unloaded |
 */
export type MenuCloseReason = 'player' | 'mod' | 'replaced' | 'forced';

/** What a menu is made from. */
export interface MenuOptions {
  /** Default: `generic_9x3`, the look of a chest. */
  readonly type?: ScreenHandlerType;
  readonly title: MenuValue<string | Text>;
  /** Asked before it opens, every tick and before every click. `false` closes it. */
  readonly canUse?: (player: ServerPlayerEntity) => boolean;
  /** Asked when the player closes it. `false` shows it again. */
  readonly canClose?: (player: ServerPlayerEntity) => boolean;
  /** Called once for each opening, while the input slots still hold their items. */
  readonly onClose?: (player: ServerPlayerEntity, reason: MenuCloseReason) => void;
  /** Called for each change of an `anvil`'s text field, with all that it holds. */
  readonly onText?: (player: ServerPlayerEntity, text: string) => void;
}

/** What players may do with a slot that holds real items. */
export interface MenuSlotOptions {
  /** Whether a stack may be put in. Default: what the inventory's `isValid` says. */
  readonly canInsert?: boolean | ((stack: ItemStack, player: ServerPlayerEntity) => boolean);
  /** Whether its stack may be taken out. Default: `true`. */
  readonly canTake?: boolean | ((stack: ItemStack, player: ServerPlayerEntity) => boolean);
  /** The most that players can fill it with. Default: a full stack. */
  readonly maxCount?: number;
}

/** A slot that shows an item which nobody can take. */
export interface Button {
  readonly kind: 'button';
  readonly icon: MenuValue<ItemStack>;
  readonly onClick: ((click: MenuClick) => void) | undefined;
}

/** A slot with real items. Without an inventory, each viewer has their own. */
export interface ItemSlot extends MenuSlotOptions {
  readonly kind: 'items';
  readonly inventory: Inventory | undefined;
  readonly index: number;
}

/** All that a menu is made of. Its views read it, so a change reaches every viewer. */
export interface MenuContents {
  readonly options: MenuOptions;
  readonly type: ScreenHandlerType;
  title: MenuValue<string | Text>;
  readonly slots: (Button | ItemSlot | undefined)[];
  readonly properties: MenuValue<number>[];
  /** Called before what a player is shown is worked out. */
  prepare(player: ServerPlayerEntity): void;
}
