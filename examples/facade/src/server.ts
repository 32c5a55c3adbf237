import { AttachmentTarget } from '@twillmc/attachments';
import { BlockPos, Direction } from '@twillmc/core';
import {
  ArgumentTypes,
  type BlockEntity,
  BlockState,
  CommandError,
  CommandManager,
  UseBlockCallback,
} from '@twillmc/game';
import { canCopy, FACADE, FACADE_BLOCK, LOOK } from './common.js';

/** Goes on to the look of the next neighbour, and after the last to none. */
function copyNextNeighbour(facade: BlockEntity): void {
  const neighbours = Direction.VALUES.map((side) => facade.world.getBlockState(BlockPos.offset(facade.pos, side)));
  const looks = [...new Set(neighbours.filter(canCopy).map(String))];
  const target = AttachmentTarget.of(facade);
  const current = looks.indexOf(target.getAttached(LOOK) ?? '');
  target.setAttached(LOOK, looks[current + 1]);
}

/** Lets players change a facade with an empty hand, and operators place one. */
export default function initialize(): void {
  UseBlockCallback.EVENT.register((player, world, hand, { blockPos }) => {
    if (player.gameMode === 'spectator') return 'pass';
    const facade = world.getBlockEntity(blockPos);
    if (facade?.type !== FACADE || hand !== 'main_hand' || !player.getStackInHand(hand).isEmpty) return 'pass';
    copyNextNeighbour(facade);
    return 'success';
  });

  CommandManager.register('facade set', {
    description: 'Places a facade that looks like a block',
    permissionLevel: 2,
    args: { position: ArgumentTypes.blockPos(), look: ArgumentTypes.blockState() },
    executes({ position, look }, { player, server }) {
      if (!canCopy(look)) throw new CommandError(`A facade cannot look like ${look.block}`);
      const world = player?.world ?? server.overworld;
      world.setBlockState(position, BlockState.of(FACADE_BLOCK));
      const facade = world.getBlockEntity(position);
      if (facade?.type !== FACADE) throw new CommandError('That position is not loaded');
      AttachmentTarget.of(facade).setAttached(LOOK, look.toString());
    },
  });
}
