import { DataComponentTypes, ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { asMod } from '@twillmc/test-support/test';
import {
  CombinedStorage,
  ContainerItemContext,
  FluidConstants,
  FluidStorage,
  FluidVariant,
  ItemInventoryStorage,
  ItemStorage,
  PlayerInventoryStorage,
  SingleVariantStorage,
  StorageUtil,
  Transaction,
  TransactionCallbackError,
} from '@twillmc/transfer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALL, LAVA, stack, tankOf, WATER } from './storages.js';

const { BUCKET, BOTTLE } = FluidConstants;
const { CONTENTS } = ItemInventoryStorage;
/** The slots that the steps reach into. The rest are full of stone, but for the last few, so that overflow drops. */
const SLOTS = 7;
const START = [
  stack('saddle').with(CONTENTS, [stack('apple', 9), stack('lava_bucket')]),
  stack('leather', 2),
  stack('bucket', 3),
  stack('water_bucket'),
  stack('glass_bottle', 2),
  stack('potion').with(DataComponentTypes.POTION_CONTENTS, { potion: 'minecraft:water' }),
  stack('apple', 60),
];
/** What a full container is made of. */
const PARTS = {
  'minecraft:water_bucket': ['minecraft:bucket', WATER, BUCKET],
  'minecraft:lava_bucket': ['minecraft:bucket', LAVA, BUCKET],
  'minecraft:potion': ['minecraft:glass_bottle', WATER, BOTTLE],
};
const SABOTAGE = new Error('sabotage');
const sabotage = (): never => {
  throw SABOTAGE;
};

const place = (kinds, slots) => fc.record({ kind: fc.constantFrom(...kinds), player: fc.nat(1), slot: slots });
const items = fc.oneof(place(['inventory', 'slot', 'cursor'], fc.nat(SLOTS - 1)), place(['backpack'], fc.nat(1)));
const fluids = fc.oneof(
  place(['tank', 'tanks'], fc.nat(2)),
  place(['container'], fc.integer({ min: 2, max: 5 })),
  place(['packed'], fc.nat(1)),
);
const { transaction } = fc.letrec((tie) => ({
  transaction: fc.record({
    op: fc.constant('transaction'),
    steps: fc.array(tie('step'), { minLength: 1, maxLength: 6 }),
    end: fc.constantFrom('commit', 'commit', 'commit', 'commit', 'abort', 'throw'),
  }),
  step: fc.oneof(
    { maxDepth: 3 },
    {
      weight: 3,
      arbitrary: fc.record({ op: fc.constant('move'), from: items, to: items, max: fc.constantFrom(1, 5, 70) }),
    },
    {
      weight: 4,
      arbitrary: fc.record({
        op: fc.constant('move'),
        from: fluids,
        to: fluids,
        max: fc.constantFrom(999, BOTTLE, BUCKET, ALL),
      }),
    },
    fc.record({ op: fc.constantFrom('give', 'drop'), from: items, player: fc.nat(1) }),
    fc.record({ op: fc.constantFrom('addCloseCallback', 'addOuterCloseCallback') }),
    { weight: 3, arbitrary: tie('transaction') },
  ),
}));

function createWorld(players, spareSlots) {
  const { world } = players[0];
  const dropped = () => [...world.entities.values()].filter((entity) => entity.stack);
  for (const entity of dropped()) entity.kill();
  for (const { inventory } of players) {
    for (let slot = 0; slot < 36; slot++)
      inventory.setStack(slot, START[slot] ?? stack('stone', slot < 36 - spareSlots ? 64 : 0));
    inventory.cursor.setStack(0, ItemStack.EMPTY);
  }
  const faulty = new SingleVariantStorage({
    blank: FluidVariant.blank(),
    capacity: 2 * BUCKET,
    onFinalCommit: sabotage,
  });
  const tanks = [tankOf(4 * BUCKET, 2.5 * BUCKET), tankOf(3 * BUCKET, BUCKET, LAVA), faulty];
  const stacks = () => [
    ...players.flatMap(({ inventory }) => [...inventory, ...inventory.cursor]),
    ...dropped().map((entity) => entity.stack),
  ];

  function find({ kind, player, slot }) {
    const inventory = PlayerInventoryStorage.of(players[player]);
    const inSlot = (target) => ContainerItemContext.ofPlayerSlot(players[player], target);
    const backpack = () => inSlot(inventory.getSlot(slot)).find(ItemStorage.ITEM) as ItemInventoryStorage | undefined;
    return {
      inventory: () => inventory,
      slot: () => inventory.getSlot(slot),
      cursor: () => PlayerInventoryStorage.getCursorStorage(players[player]),
      backpack,
      tank: () => tanks[slot],
      tanks: () => new CombinedStorage(tanks),
      container: () => inSlot(inventory.getSlot(slot)).find(FluidStorage.ITEM),
      packed: () => backpack() && inSlot(backpack()!.getSlot(1)).find(FluidStorage.ITEM),
    }[kind]();
  }

  function totals() {
    const sums = {};
    const add = (what, amount) => amount > 0 && Object.assign(sums, { [what]: (sums[what] ?? 0) + amount });
    const count = (held, times) => {
      const [item, fluid, amount = 0] = PARTS[held.item] ?? [held.item];
      add(item, held.count * times);
      add(fluid, amount * held.count * times);
      for (const inner of held.get(CONTENTS) ?? []) count(inner, held.count * times);
    };
    for (const held of stacks()) count(held, 1);
    for (const { variant, amount } of tanks) add(variant, amount);
    return sums;
  }

  return {
    players,
    find,
    totals,
    state: () => [...stacks(), ...tanks.flatMap(({ variant, amount }) => [variant, amount])],
    dropped,
  };
}

function runStep(step, world, tx, seen) {
  const { op, from, to, max, player } = step;
  if (op === 'transaction') runTransaction(step, world, tx, seen);
  else if (op === 'move') {
    if (StorageUtil.move(world.find(from), world.find(to), null, max, tx) > 0)
      seen.add(`from ${from.kind}`).add(`to ${to.kind}`);
  } else if (from) {
    const taken = StorageUtil.extractAny(world.find(from), 2, tx);
    const receiver = PlayerInventoryStorage.of(world.players[player]);
    if (taken) receiver[op === 'give' ? 'offerOrDrop' : 'drop'](taken.resource, taken.amount, tx);
  } else tx[op](sabotage);
}

function runTransaction({ steps, end }, world, parent, seen) {
  const before = world.state();
  try {
    Transaction.run((tx) => {
      for (const step of steps) runStep(step, world, tx, seen);
      if (world.state().some((part, i) => part !== before[i])) seen.add(`${end} ${parent ? 'nested' : 'outer'}`);
      if (end === 'throw') sabotage();
      tx[end]();
    }, parent);
  } catch (error) {
    const causes = error instanceof TransactionCallbackError ? error.errors : [error];
    if (causes.some((cause) => cause !== SABOTAGE)) throw error;
    if (error !== SABOTAGE) seen.add(`failed callback at ${end}`);
  }
  if (end === 'commit') return;
  // Stacks and variants are immutable, so the very same objects must be back.
  const after = world.state();
  expect(after.length === before.length && after.every((part, i) => part === before[i])).toBe(true);
}

test('random nested transactions conserve every item and fluid, and an abort restores everything', async () => {
  await using server = await startServer();
  const players = [(await server.connect('Alex')).serverPlayer, (await server.connect('Steve')).serverPlayer];
  asMod('bags', () =>
    ItemStorage.ITEM.registerForItems(
      (_, context) => new ItemInventoryStorage(context, { size: 3 }),
      'minecraft:saddle',
      'minecraft:leather',
    ),
  );
  const seen = new Set<string>();
  fc.assert(
    fc.property(fc.nat(2), fc.array(transaction, { minLength: 1, maxLength: 5 }), (spareSlots, transactions) => {
      const world = createWorld(players, spareSlots);
      const totals = world.totals();
      for (const outer of transactions) {
        runTransaction(outer, world, undefined, seen);
        expect([world.totals(), Transaction.isOpen()]).toEqual([totals, false]);
      }
      if (world.dropped().length > 0) seen.add('drop');
    }),
    { numRuns: 500 },
  );

  // The runs prove little unless each of these really happened.
  const places = ['inventory', 'slot', 'cursor', 'backpack', 'tank', 'tanks', 'container'];
  const endings = ['commit', 'abort', 'throw'].flatMap((end) => [
    `${end} nested`,
    `${end} outer`,
    `failed callback at ${end}`,
  ]);
  const wanted = [...places.flatMap((kind) => [`from ${kind}`, `to ${kind}`]), 'from packed', 'drop', ...endings];
  expect(wanted.filter((event) => !seen.has(event))).toEqual([]);
});
