import { BlockPos, ChunkPos, TwillError } from '@twillmc/core';
import { CommandManager, ItemStack, type ServerCommandSource, UseBlockCallback, UseItemCallback } from '@twillmc/game';
import { checkPoint } from '@twillmc/game/internal';
import { fitText, type Handlers, type Serverbound } from '../protocol.js';
import type { SandboxPlayer } from './sandbox-player.js';

function sourceOf(player: SandboxPlayer): ServerCommandSource {
  return {
    ...CommandManager.sourceOf(player),
    sendError: (text) => player.session.sendInPlay('message', { text: fitText(text), kind: 'error' }),
  };
}

/** What the server does with a player's packets. What they throw is the client's fault. */
export function playHandlers(player: SandboxPlayer, respawn: () => void): Handlers<Serverbound> {
  const { inventory, session } = player;
  return {
    command: ({ line }) => void CommandManager.execute(sourceOf(player), line),
    suggest: ({ line }) =>
      session.send('suggestions', { words: CommandManager.suggest(sourceOf(player), line).map(fitText) }),
    move({ pos, yaw, pitch, epoch }) {
      if (!Number.isFinite(yaw + pitch))
        throw new TwillError('MALFORMED_PACKET', `${yaw}, ${pitch} is not a direction`);
      if (epoch !== player.epoch || !player.alive) return;
      player.yaw = yaw;
      player.pitch = pitch;
      if (player.world.chunkAt(checkPoint(pos))) player.moveTo(pos);
      // A chunk that cannot be read has been reported; the client is put back.
      else player.teleport(pos).catch(() => session.sendInPlay('position', player));
    },
    selectSlot({ slot }) {
      inventory.selectedSlot = slot;
    },
    swapSlots({ first, second }) {
      const [a, b] = [inventory.getStack(first), inventory.getStack(second)];
      inventory.setStack(first, b);
      inventory.setStack(second, a);
    },
    dropHeld() {
      const stack = player.getStackInHand('main_hand');
      if (stack.isEmpty || !player.alive) return;
      player.setStackInHand('main_hand', ItemStack.EMPTY);
      player.dropItem(stack, { retainOwnership: true });
    },
    useBlock({ hand, blockPos, side }) {
      const { world } = player;
      // There is no reach, because the playground's camera is not the player's eye.
      const visible =
        world.isPosLoaded(blockPos) && world.getChunk(ChunkPos.containing(blockPos))?.watchers.has(player);
      if (visible && player.alive)
        UseBlockCallback.EVENT.invoker()(player, world, hand, { blockPos: BlockPos.ofFloored(blockPos), side });
    },
    useItem({ hand }) {
      if (player.alive && !player.getStackInHand(hand).isEmpty)
        UseItemCallback.EVENT.invoker()(player, player.world, hand);
    },
    respawn,
  };
}
