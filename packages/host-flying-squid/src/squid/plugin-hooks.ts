import { type BlockPos, Direction } from '@twillmc/core';
import type { BlockProperties } from '@twillmc/game';
import { type BlockUse, compassAngle, type Placing, type PluginHooks } from '@twillmc/server/internal';
import { blockStates, entryOf, shownStateId } from '../game/game-data.js';
import type { SquidEntity } from '../game/squid-entity.js';
import type { SquidPlayer } from '../game/squid-player.js';
import { toSlot } from '../screens/item-slots.js';
import { allowedBy, reportFault, toVec3 } from './handles.js';
import { library } from './library.js';
import type { SquidBlock } from './types.js';

function blockAt({ world }: SquidPlayer, pos: BlockPos): SquidBlock {
  const block = library().Block.fromStateId(shownStateId(world.getBlockState(pos)), 0);
  return Object.assign(block, { position: toVec3(pos) });
}

async function askToPlace(
  player: SquidPlayer,
  { hand, pos, side }: BlockUse,
  target: BlockPos,
  properties: BlockProperties,
): Promise<Placing> {
  const {
    id = -1,
    data = 0,
    usedUp,
  } = await player.world.server.squid.placeItem({
    item: library().Item.fromNotch(toSlot(player.getStackInHand(hand))),
    player: player.handle,
    angle: compassAngle(player.yaw),
    direction: Direction.id(side),
    directionVector: toVec3(Direction.vector(side)),
    referencePosition: toVec3(pos),
    placedPosition: toVec3(target),
    properties,
  });
  const block = library().registry.blocks[id];
  return { state: block && blockStates().fromId(Math.min(block.maxStateId, block.minStateId + data)), usedUp };
}

/** A plugin's answer. If the plugin fails, that is reported, and the answer is `fallback`. */
function reportingFailure<Answer>(answer: Promise<Answer>, fallback: Answer): Promise<Answer> {
  return answer.catch((error) => {
    reportFault(error);
    return fallback;
  });
}

/** Offers what a player does to flying-squid's plugins, as the behaviours and handlers that they know. */
export function pluginHooksOf(player: SquidPlayer): PluginHooks {
  const { squid, blockHandlers } = player.world.server;
  const runBehavior = <Data extends object>(name: string, data: Data, act: (data: Data) => unknown): void =>
    void player.handle.behavior(name, data, () => act(data)).catch(reportFault);
  return {
    allowMove: (pos, onGround) => allowedBy(player.handle, 'move', { position: toVec3(pos), onGround }),
    allowBreak(pos, _state, harvests) {
      const block = blockAt(player, pos);
      const dug = { position: block.position, block, dropBlock: harvests };
      return allowedBy(player.handle, 'dug', dug) ? { harvests: dug.dropBlock } : undefined;
    },
    useBlock({ pos, side }) {
      if (!blockHandlers.handlesBlock(player.world.getBlockState(pos).block)) return false;
      const block = Object.assign(blockAt(player, pos), { direction: Direction.id(side) });
      const ask = async (): Promise<boolean> => squid.interactWithBlock({ block, player: player.handle });
      return reportingFailure(ask(), true);
    },
    placeItem(use, target, wanted) {
      const { item } = player.getStackInHand(use.hand);
      const handled = blockHandlers.handlesItem(item) && entryOf(squid.registry.itemsByName, item);
      return handled ? reportingFailure(askToPlace(player, use, target, wanted), {}) : undefined;
    },
    blockChanged: (pos, state) => player.world.updateSquidBlocks(pos, state),
    attack(target, { source, damage, knockback }) {
      const hit = {
        attackedEntity: (target as SquidEntity | SquidPlayer).handle,
        source,
        damage,
        velocity: toVec3(knockback),
      };
      runBehavior('attack', hit, ({ attackedEntity }) => (attackedEntity.takeDamage as (hit: object) => void)(hit));
    },
    chat(message, send) {
      const said = { message, prefix: `<${player.name}> `, text: message, data: { message } };
      runBehavior('chat', { ...said, whitelist: squid.players, blacklist: [] }, ({ data }) => send(data.message));
    },
    // A plugin may have put its own `handleCommand` in place of the one that runs a line.
    command: (command) =>
      runBehavior('command', { command }, (data) =>
        (player.handle.handleCommand as (line: string) => unknown)(data.command),
      ),
  };
}
