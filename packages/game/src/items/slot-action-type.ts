/**
 * What a click in a screen does.
 *
 * | Type | The player | Button |
 * |---|---|---|
 * | `pickup` | takes or puts down a stack | 0 for all, 1 for half or one |
 * | `quick_move` | shift-clicks | |
 * | `swap` | presses a number key | the hotbar slot, or 40 for the off hand |
 * | `clone` | copies a stack, in creative mode | |
 * | `throw` | presses the drop key | 0 for one, 1 for all |
 * | `quick_craft` | drags over slots | 0, 1, 2 to start, add a slot and end; plus 4 for one each |
 * | `pickup_all` | double-clicks | |
 */
export type SlotActionType = 'pickup' | 'quick_move' | 'swap' | 'clone' | 'throw' | 'quick_craft' | 'pickup_all';

/** The kinds of click in a screen. */
export const SlotActionType = {
  /** All of them, in the order of their numbers. */
  VALUES: ['pickup', 'quick_move', 'swap', 'clone', 'throw', 'quick_craft', 'pickup_all'] as readonly SlotActionType[],
} as const;
