import type { ItemStack, ScreenHandlerType } from '@twillmc/game';
import type { Text } from '@twillmc/text';

/** A container or a menu as the client that has it open sees it. Twill's own hosts give every member. */
export interface OpenScreen {
  /** Such as `Chest`. */
  readonly title: string;
  /** The same with its styles. */
  readonly styledTitle?: Text;
  /** Its look, which says what its slots and properties are. */
  readonly type?: ScreenHandlerType;
  /** The numbers that it draws, such as a furnace's progress. */
  readonly properties?: readonly number[];
  /** How many of the slots are the container's. */
  readonly containerSize: number;
  /** The container's slots, then the player's 27 main slots, then their hotbar. */
  readonly slots: readonly ItemStack[];
}
