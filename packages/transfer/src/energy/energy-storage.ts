import { Nbt } from '@twillmc/codec';
import { type Direction, TwillError } from '@twillmc/core';
import type { ComponentType } from '@twillmc/game';
import { ApiType, BlockApiLookup, ItemApiLookup } from '@twillmc/lookup';
import { ContainerItemContext } from '../item/container-item-context.js';
import { checkAmount } from '../storage/storage-preconditions.js';
import type { TransactionContext } from '../transaction/transaction-context.js';

/** Something that holds, takes or gives energy. Amounts are safe integers from 0; one coal is worth 4,000. */
export interface EnergyStorage {
  /** `false` if `insert` always returns 0, so that a cable need not connect. */
  readonly supportsInsertion: boolean;
  /** `false` if `extract` always returns 0. */
  readonly supportsExtraction: boolean;
  /** How much it holds. Not all of it need be extractable. */
  readonly amount: number;
  /** How much it can hold. */
  readonly capacity: number;
  /**
   * Adds up to `maxAmount`, and returns how much. The change is undone unless `transaction` commits.
   *
   * @throws `INVALID_ARGUMENT` if `maxAmount` is not a safe integer from 0.
   * @throws `TRANSACTION_STATE` if the transaction has ended, or has an open child.
   * @example
   * declare const battery: EnergyStorage;
   * using tx = Transaction.openOuter();
   * battery.insert(100, tx);
   * tx.commit();
   */
  insert(maxAmount: number, transaction: TransactionContext): number;
  /**
   * Takes up to `maxAmount`, and returns how much. The change is undone unless `transaction` commits.
   *
   * @throws `INVALID_ARGUMENT` or `TRANSACTION_STATE`, as `insert` does.
   */
  extract(maxAmount: number, transaction: TransactionContext): number;
}

/** The `insert` or `extract` of a storage that refuses. */
export function moveNothing(maxAmount: number): number {
  checkAmount(maxAmount);
  return 0;
}

const EMPTY: EnergyStorage = /* @__PURE__ */ Object.freeze({
  supportsInsertion: false,
  supportsExtraction: false,
  amount: 0,
  capacity: 0,
  insert: moveNothing,
  extract: moveNothing,
});

const ENERGY_COMPONENT: ComponentType<number> = {
  id: 'team_reborn_energy:energy',
  toNbt(amount) {
    checkAmount(amount);
    return Nbt.long(BigInt(amount));
  },
  fromNbt({ value }) {
    const amount = typeof value === 'bigint' ? Number(value) : value;
    if (typeof amount === 'number' && Number.isSafeInteger(amount) && amount >= 0) return amount;
    throw new TwillError('INVALID_VALUE', 'Expected an integer from 0 to Number.MAX_SAFE_INTEGER');
  },
};

const energyApi = (): ApiType<EnergyStorage> => ApiType.of<EnergyStorage>('EnergyStorage');

let sided: BlockApiLookup<EnergyStorage, Direction | undefined> | undefined;
let item: ItemApiLookup<EnergyStorage, ContainerItemContext> | undefined;

/**
 * Finds storages of energy, as Team Reborn's Energy API does. Sources push; machines and cables never pull.
 *
 * @example
 * declare const generator: EnergyStorage;
 * const target = EnergyStorage.SIDED.find(world, BlockPos.offset(pos, 'up'), 'down');
 * EnergyStorageUtil.move(generator, target, 32);
 */
export const EnergyStorage = {
  /** The energy storages of blocks, by side. No side means the whole storage. */
  get SIDED(): BlockApiLookup<EnergyStorage, Direction | undefined> {
    sided ??= BlockApiLookup.get(
      'teamreborn:sided_energy',
      energyApi(),
      ApiType.of<Direction | undefined>('Direction'),
    );
    return sided;
  },

  /** The energy storages of items. Query it with `ContainerItemContext.find`. */
  get ITEM(): ItemApiLookup<EnergyStorage, ContainerItemContext> {
    item ??= ItemApiLookup.get('teamreborn:energy', energyApi(), ContainerItemContext);
    return item;
  },

  /** Holds nothing, takes nothing and gives nothing. */
  EMPTY,

  /** The charge of each item of a stack. `SimpleEnergyItem` removes it at 0, so that empty items stack. */
  ENERGY_COMPONENT,
} as const;
