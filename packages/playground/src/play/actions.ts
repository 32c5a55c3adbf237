import { Identifier } from '@twillmc/core';
import type { ResourceManager } from '@twillmc/resources';
import type { SandboxClient } from '@twillmc/sandbox/client';
import type { Target } from '../world/pointer.js';

// The game's client knows that these react to a click, and so does not use the held item.
const INTERACTIVE = /^minecraft:(.*(door|gate|button|table|anvil|bed|furnace)|lever|smoker)$/;

/** What the left button does: digs a block, or hits an entity. */
export function attack(client: SandboxClient, target: Target | undefined): void {
  if (target?.entity) client.attack(target.entity);
  else if (target?.block?.hit) client.dig(target.block.hit.blockPos, target.block.hit.side);
}

/** What the right button does: uses an entity, a block or the held item, and places what is a block. */
export function use(client: SandboxClient, target: Target | undefined, resources: ResourceManager): void {
  const { player } = client;
  const hit = target?.block?.hit;
  if (!player) return;
  if (target?.entity) client.useEntity(target.entity);
  else if (!hit) client.useItem();
  else {
    const held = player.getStackInHand('main_hand');
    const { world } = player;
    client.useBlock(hit.blockPos, hit.side, 'main_hand', hit.pos);
    // As in the game, a click that nothing is known to take goes on to the item: one eats while looking at the ground.
    const isBlock = resources.containsResource(
      `${Identifier.namespace(held.item)}:blockstates/${Identifier.path(held.item)}.json`,
    );
    const isTaken = world.getBlockEntity(hit.blockPos) || INTERACTIVE.test(world.getBlockState(hit.blockPos).block);
    if (!held.isEmpty && !isBlock && !isTaken) client.useItem();
  }
}
