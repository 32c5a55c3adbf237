import { ServerTickEvents } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import { SnapshotParticipant, StorageUtil, Transaction, TransactionCallbackError } from '@twillmc/transfer';
import { describe, expect, test } from 'vitest';
import { committed, tankOf, WATER } from './storages.js';

const refused = twillError('TRANSACTION_STATE');
const fail = (): never => {
  throw new Error('broken');
};

describe('nesting', () => {
  test.each([5, 0])('an outer abort undoes a nested commit, after the outer one inserted %i', (first) => {
    const tank = tankOf(100, 1);
    {
      using outer = Transaction.openOuter();
      tank.insert(WATER, first, outer);
      using nested = outer.openNested();
      tank.insert(WATER, 4, nested);
      nested.commit();
      expect(tank.amount).toBe(5 + first);
    }
    expect(tank.amount).toBe(1);
  });

  test('an ancestor, or a transaction that has ended, changes nothing and spoils nothing', () => {
    const tank = tankOf(100, 1);
    const old = Transaction.openOuter();
    old.commit();
    Transaction.run((outer) => {
      expect(() => tank.insert(WATER, 1, old)).toThrow(refused);
      expect(() => old.commit()).toThrow(refused);
      tank.insert(WATER, 1, outer);
      const nested = outer.openNested();
      expect(() => tank.insert(WATER, 1, outer)).toThrow(refused);
      expect(() => tank.extract(WATER, 1, outer)).toThrow(refused);
      nested.abort();
      outer.openNested();
      expect(() => tank.insert(WATER, 1, nested)).toThrow(refused);
      expect(tank.amount).toBe(2);
    });
    expect([tank.amount, Transaction.isOpen()]).toEqual([1, false]);
  });

  test('says what is open', () => {
    expect(Transaction.getCurrentUnsafe()).toBeUndefined();
    using outer = Transaction.openNested(null);
    using nested = Transaction.openNested(outer);
    expect(Transaction.getCurrentUnsafe()).toBe(nested);
    expect(nested.getOpenTransaction(0)).toBe(outer);
    expect(() => nested.getOpenTransaction(2)).toThrow(refused);
  });

  test('what is no transaction, or no callback, is refused', () => {
    const invalid = twillError('INVALID_ARGUMENT');
    expect(() => tankOf(9).insert(WATER, 1, undefined as never)).toThrow(invalid);
    expect(() => Transaction.openNested({} as never)).toThrow(invalid);
    expect(() => Transaction.run((tx) => tx.addCloseCallback(null as never))).toThrow(invalid);
    expect(Transaction.isOpen()).toBe(false);
  });
});

test('a participant of your own has each snapshot released, and one final commit', () => {
  const log: string[] = [];
  class Counter extends SnapshotParticipant<number | undefined> {
    value: number | undefined;
    add(tx) {
      this.updateSnapshots(tx);
      this.value = (this.value ?? 0) + 1;
    }
    protected createSnapshot = () => this.value;
    protected readSnapshot = (value) => Object.assign(this, { value });
    protected override releaseSnapshot = (value) => log.push(`release ${value}`);
    protected override onFinalCommit = () => log.push(`final ${this.value}`);
  }
  const counter = new Counter();
  Transaction.run((tx) => counter.add(tx));
  expect([counter.value, log.splice(0)]).toEqual([undefined, ['release undefined']]);
  committed((tx) => {
    counter.add(tx);
    counter.add(tx);
    using nested = tx.openNested();
    counter.add(nested);
    nested.commit();
  });
  expect(log).toEqual(['release 2', 'release undefined', 'final 3']);
});

test('whenClosed waits for the end, may open a transaction, and its failure stops no other', () => {
  const tank = tankOf(9);
  Transaction.whenClosed(() => committed((tx) => tank.insert(WATER, 1, tx)));
  const tx = Transaction.openOuter();
  Transaction.whenClosed(fail);
  Transaction.whenClosed(() => committed((own) => tank.insert(WATER, 2, own)));
  expect(tank.amount).toBe(1);
  expect(() => tx.abort()).toThrow(TransactionCallbackError);
  expect(tank.amount).toBe(3);
});

describe('a transaction that is left open', () => {
  const leaked = (mod) => ({ code: 'TRANSACTION_LEAKED', mod });

  test('across an await is aborted before its code goes on', async () => {
    const problems = collectProblems();
    const tank = tankOf(9);
    await asMod('slow', async () => {
      const tx = Transaction.openOuter();
      tx.addCloseCallback(fail);
      tank.insert(WATER, 5, tx.openNested());
      await null;
      expect(tank.amount).toBe(0);
      expect(() => tx.commit()).toThrow(twillError('TRANSACTION_STATE', 'await'));
    });
    expect(problems).toMatchObject([leaked('slow'), { code: 'TRANSACTION_CALLBACK_FAILED', mod: 'slow' }]);
    expect(committed((tx) => tank.insert(WATER, 1, tx))).toBe(1);
  });

  test('by an async callback is aborted at its first await', async () => {
    const problems = collectProblems();
    const done = asMod('slow', () =>
      Transaction.run(async (tx) => {
        await null;
        tx.commit();
      }),
    );
    expect([Transaction.isOpen(), problems]).toMatchObject([false, [leaked('slow')]]);
    await expect(done).rejects.toThrow(refused);
  });

  test('names its mod to one that opens another, and stays open', () => {
    using tx = asMod('first', () => Transaction.openOuter());
    expect(() => asMod('second', () => Transaction.openOuter())).toThrow(twillError('TRANSACTION_STATE', '"first"'));
    tx.commit();
  });

  test('in a tick is aborted before the next step', async () => {
    await using server = await startServer();
    server.expectProblem('TRANSACTION_LEAKED');
    const [from, to] = [tankOf(9, 9), tankOf(9)];
    asMod('sound', () => ServerTickEvents.END_SERVER_TICK.register(() => StorageUtil.move(from, to, null, 1)));
    asMod('leaky', () =>
      ServerTickEvents.START_SERVER_TICK.register(() => to.insert(WATER, 5, Transaction.openOuter())),
    );
    await server.tick(3);
    expect([from.amount, to.amount]).toEqual([6, 3]);
    expect(server.problems).toMatchObject([leaked('leaky')]);
  });

  test('in every tick shuts out the next listener only once', async () => {
    await using server = await startServer();
    server.expectProblem('TRANSACTION_LEAKED');
    server.expectProblem('LISTENER_FAILED');
    const [from, to] = [tankOf(9, 9), tankOf(9)];
    asMod('leaky', () => ServerTickEvents.END_SERVER_TICK.register(() => to.insert(WATER, 5, Transaction.openOuter())));
    asMod('sound', () => ServerTickEvents.END_SERVER_TICK.register(() => StorageUtil.move(from, to, null, 1)));
    await server.tick(4);
    expect([from.amount, to.amount]).toEqual([6, 3]);
    expect(server.problems).toMatchObject([
      { mod: 'sound', message: expect.stringContaining('"leaky"') },
      leaked('leaky'),
    ]);
  });
});
