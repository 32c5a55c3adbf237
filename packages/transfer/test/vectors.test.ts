// The cases were recorded from the Java classes of Fabric API 0.106.1. Those that change a storage through a closed or
// non-innermost transaction are left out, because Twill refuses that.
import { readFileSync } from 'node:fs';
import { CombinedStorage, FluidVariant, SingleVariantStorage, StorageUtil, Transaction } from '@twillmc/transfer';
import { expect, test } from 'vitest';

const cases = JSON.parse(readFileSync(new URL('fixtures/transactions.json', import.meta.url), 'utf8'));

const fluid = (name) => (name ? FluidVariant.of(`test:${name}`) : FluidVariant.blank());

function describeError(error) {
  if (error.code === 'TRANSFER_FAILED') return `wrapped:${describeError(error.cause)}`;
  if (error.code === 'TRANSACTION_CALLBACK_FAILED') return `callback:${error.errors.map(({ message }) => message)}`;
  return { TRANSACTION_STATE: 'state', INVALID_ARGUMENT: 'arg' }[error.code] ?? error.stack;
}

/** A move between storages of a subclass like this takes the general path, and not the one for plain storages. */
class Subclass extends SingleVariantStorage<FluidVariant> {
  override extract(resource, maxAmount, tx) {
    return super.extract(resource, maxAmount, tx);
  }
}

function createRunner(Slot, specs) {
  const log: unknown[][] = [];
  const opened: Transaction[] = [];
  const slots = specs.map(({ cap, res, n, noInsert, noExtract, finalThrows }, index) => {
    const slot = new Slot({
      blank: FluidVariant.blank(),
      capacity: cap,
      canInsert: (variant) => variant !== fluid(noInsert),
      canExtract: (variant) => variant !== fluid(noExtract),
      onFinalCommit() {
        log.push(['final', index]);
        if (finalThrows) throw new Error(`f${index}`);
      },
    });
    return Object.assign(slot, { variant: fluid(res), amount: n });
  });
  const storage = (spec) => (Array.isArray(spec) ? new CombinedStorage(spec.map(storage)) : slots[spec]);
  const remember = (tx) => {
    opened[tx.nestingDepth] = tx;
    return tx.nestingDepth;
  };
  const callback = (kind, name, action) => (result) => {
    const entry = [kind, name, result];
    log.push(entry);
    if (action === 'throw') throw new Error(name);
    if (action) entry.push(run(action));
  };
  const ops = {
    open: () => remember(Transaction.openOuter()),
    nested: (tx) => remember(tx.openNested()),
    commit: (tx) => tx.commit(),
    abort: (tx) => tx.abort(),
    close: (tx) => tx.close(),
    insert: (tx, spec, name, max) => storage(spec).insert(fluid(name), max, tx),
    extract: (tx, spec, name, max) => storage(spec).extract(fluid(name), max, tx),
    stack: (tx, indices, name, max) => StorageUtil.insertStacking(indices.map(storage), fluid(name), max, tx),
    move: (tx, from, to, only, max) =>
      StorageUtil.move(storage(from), storage(to), (variant) => !only || variant === fluid(only), max, tx),
    onClose: (tx, name, action) => tx.addCloseCallback((_, result) => callback('close', name, action)(result)),
    onOuter: (tx, name, action) => tx.addOuterCloseCallback(callback('outer', name, action)),
    peek: () => slots.map(({ variant, amount }) => [variant.isBlank ? null : variant.fluid.slice(5), amount]),
    lifecycle: () => Transaction.getLifecycle(),
  };
  function run([name, depth, ...rest]: unknown[]) {
    try {
      return ops[name as string](opened[depth as number], ...rest) ?? null;
    } catch (error) {
      return `!${describeError(error)}`;
    }
  }
  return { run, log };
}

test('every kind of case is there', () => {
  expect(cases).toHaveLength(135);
  expect(new Set(cases.map(({ kind }) => kind))).toEqual(new Set(['plain', 'callbacks', 'throwing', 'misuse']));
});

test.each(cases)('case $id ($kind)', ({ slots, steps, final }) => {
  for (const Slot of [SingleVariantStorage, Subclass]) {
    const { run, log } = createRunner(Slot, slots);
    const actual = steps.map(([op]) => [op, run(op), ...(log.length > 0 ? [log.splice(0)] : [])]);
    expect(actual).toEqual(steps);
    expect(run(['peek'])).toEqual(final);
    expect(Transaction.isOpen()).toBe(false);
  }
});
