import { TwillError } from '@twillmc/core';
import type { DropOptions, ServerPlayerEntity } from '@twillmc/game';
import { SnapshotParticipant } from '../transaction/snapshot-participant.js';
import { Transaction } from '../transaction/transaction.js';
import type { TransactionContext } from '../transaction/transaction-context.js';
import type { ItemVariant } from './item-variant.js';

const MAX_STACKS_PER_DROP = 10_000;

/** What a player will throw if the outermost transaction commits. A snapshot is the length of the list. */
export class PendingDrops extends SnapshotParticipant<number> {
  readonly #player: ServerPlayerEntity | undefined;
  readonly #drops: (() => void)[] = [];

  constructor(player: ServerPlayerEntity | undefined) {
    super();
    this.#player = player;
  }

  add(variant: ItemVariant, amount: number, transaction: TransactionContext, options: DropOptions | undefined): void {
    const player = this.#player;
    // What would fail after the commit must fail now, while it can be undone.
    if (!player || player.removed) {
      throw new TwillError('INVALID_ARGUMENT', `Only a player who is in a server's world can drop ${variant.item}`);
    }
    const { maxCount } = variant;
    if (amount > MAX_STACKS_PER_DROP * maxCount) {
      const message = `${amount} ${variant.item} are more than the ${MAX_STACKS_PER_DROP} stacks that one drop can have`;
      throw new TwillError('LIMIT_EXCEEDED', message);
    }
    this.updateSnapshots(transaction);
    this.#drops.push(() => {
      for (let left = amount; left > 0; left -= maxCount) {
        player.dropItem(variant.toStack(Math.min(left, maxCount)), options);
      }
    });
  }

  protected createSnapshot(): number {
    return this.#drops.length;
  }

  protected readSnapshot(length: number): void {
    this.#drops.length = length;
  }

  protected override onFinalCommit(): void {
    // Listeners of the new entities may open transactions.
    for (const drop of this.#drops.splice(0)) Transaction.whenClosed(drop);
  }
}
