/**
 * The look of a screen, by the game's name for it.
 *
 * | Type | Slots | Properties |
 * |---|---|---|
 * | `generic_9x1` to `generic_9x6` | 9 in each row | |
 * | `generic_3x3`, `hopper`, `shulker_box` | 9, 5, 27 | |
 * | `furnace`, `blast_furnace`, `smoker` | input, fuel, result | fuel left, fuel in all, progress, progress in all |
 * | `brewing_stand` | three bottles, ingredient, fuel | ticks left of 400, fuel of 20 |
 * | `crafting` | result, then the grid of 9 | |
 * | `anvil` | two inputs and the result, below a text field | the cost in levels |
 */
export type ScreenHandlerType =
  | `generic_9x${1 | 2 | 3 | 4 | 5 | 6}`
  | 'generic_3x3'
  | 'hopper'
  | 'shulker_box'
  | 'furnace'
  | 'blast_furnace'
  | 'smoker'
  | 'brewing_stand'
  | 'crafting'
  | 'anvil';

/** How many slots each type has above the player's 36, and how many properties. */
export const SCREEN_SHAPES: Readonly<
  Record<ScreenHandlerType, { readonly slots: number; readonly properties: number }>
> = {
  generic_9x1: { slots: 9, properties: 0 },
  generic_9x2: { slots: 18, properties: 0 },
  generic_9x3: { slots: 27, properties: 0 },
  generic_9x4: { slots: 36, properties: 0 },
  generic_9x5: { slots: 45, properties: 0 },
  generic_9x6: { slots: 54, properties: 0 },
  generic_3x3: { slots: 9, properties: 0 },
  hopper: { slots: 5, properties: 0 },
  shulker_box: { slots: 27, properties: 0 },
  furnace: { slots: 3, properties: 4 },
  blast_furnace: { slots: 3, properties: 4 },
  smoker: { slots: 3, properties: 4 },
  brewing_stand: { slots: 5, properties: 2 },
  crafting: { slots: 10, properties: 0 },
  anvil: { slots: 3, properties: 1 },
};
