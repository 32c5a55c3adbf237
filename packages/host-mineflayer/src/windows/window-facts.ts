/** The slots of each window that could not be read. */
export const unknownByWindow: WeakMap<object, Set<number>> = new WeakMap();

/**
 * The slots of a window that look empty only because they could not be read: the server sent them after an item
 * component that has no codec. A slot is known again when the server next changes it.
 *
 * @param window - `bot.inventory`, or a window that the bot has opened.
 * @example
 * if (getUnknownSlots(bot.inventory).length > 0) console.log('I may have more than I can see');
 */
export function getUnknownSlots(window: { readonly slots: readonly unknown[] }): number[] {
  return [...(unknownByWindow.get(window) ?? [])].filter((slot) => !window.slots[slot]).sort((a, b) => a - b);
}

/** What came with each extended menu. */
export const dataByWindow: WeakMap<object, Uint8Array> = new WeakMap();

/**
 * The bytes that a mod sent along when it opened a window through Fabric's extended screen handlers.
 *
 * @returns `undefined` for any other window.
 * @example
 * bot.on('windowOpen', (window) => {
 *   const data = getMenuData(window);
 *   if (data) console.log(decodePacket(PacketCodecs.BLOCK_POS, data));
 * });
 */
export function getMenuData(window: object): Uint8Array | undefined {
  return dataByWindow.get(window);
}
