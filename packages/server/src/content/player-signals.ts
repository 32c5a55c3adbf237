import type { BlockPos } from '@twillmc/core';
import type { Hand, ServerPlayerEntity } from '@twillmc/game';

/** What a game client is told while its player digs a mod's block or eats. A host whose clients need none has none. */
export interface PlayerSignals {
  /** Stops the client from timing the block that it sees, which is a stand-in, or lets it again. */
  setDiggingTimed(byServer: boolean): void;
  /** Shows cracks in a block, from stage 0 to 9. -1 takes them away. */
  sendCracks(pos: BlockPos, stage: number): void;
  /** They have begun to eat from a hand, or have stopped. */
  sendEating(hand: Hand | undefined): void;
  /** They have finished what they ate. */
  sendEaten(): void;
}

const signalsByPlayer = new WeakMap<object, PlayerSignals>();

/** Has a player's client told of these things from now on. */
export function setSignals(player: ServerPlayerEntity, signals: PlayerSignals): void {
  signalsByPlayer.set(player, signals);
}

/** What tells a player's client, if it needs telling. */
export function signalsOf(player: ServerPlayerEntity): PlayerSignals | undefined {
  return signalsByPlayer.get(player);
}
