import { BlockState, ItemStack } from '@twillmc/game';
import type { FlyingSquidServer } from '@twillmc/host-flying-squid';
import { onTestFinished } from 'vitest';
import { StrictClient, type StrictClientOptions } from './strict-client/client.js';
import { game as gameData } from './strict-client/decode.js';

/** A strict client that has begun to log in, until the test ends. */
export function connectStrict(port: number, name = 'Alex', options: StrictClientOptions = {}) {
  const client = new StrictClient(port, name, options);
  onTestFinished(() => {
    client.destroy();
    // A test that expects some takes them.
    if (client.complaints.length > 0) throw new Error(client.complaints.join('\n'));
  });
  return client;
}

/** A strict client in the game, and its player. */
export async function enter({ game, port }: FlyingSquidServer, name = 'Alex', options: StrictClientOptions = {}) {
  const client = await connectStrict(port, name, options).loaded();
  const player = game.players.find((candidate) => candidate.uuid === client.profile.uuid);
  /** Puts a stack into their hand, and resolves to the slot that their client is sent. */
  const hold = async (stack: ItemStack) => {
    const holds = ({ slot, item }) => slot === 36 && (stack.isEmpty || itemName(item) === stack.item.slice(10));
    return (await client.expecting('set_slot', () => player.inventory.setStack(0, stack), holds)).item;
  };
  return { client, player, hold };
}

export function itemName(slot) {
  return gameData.items[slot?.itemId]?.name;
}

/** A slot's components, by type. */
export function componentsOf(slot) {
  return Object.fromEntries(slot.components.map(({ type, data }) => [type, data]));
}

export const block = (text: string) => BlockState.parse(text);
export const item = (name: string, count = 1) => ItemStack.of(`minecraft:${name}`, count);
