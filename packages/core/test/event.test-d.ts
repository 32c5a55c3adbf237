import { EventFactory } from '@twillmc/core';
import { expectTypeOf, test } from 'vitest';

test('types flow from the definition to listeners and invokers', () => {
  const drank = EventFactory.create<[player: string, amount: number]>();
  drank.register((player, amount) =>
    expectTypeOf([player, amount] as const).toEqualTypeOf<readonly [string, number]>(),
  );
  // @ts-expect-error: the amount is missing
  drank.invoker()('Alex');
  // @ts-expect-error: a phase has a namespace
  drank.register('late', () => {});

  const allow = EventFactory.createArrayBacked<() => boolean>((all) => () => all.every((one) => one()), {
    // @ts-expect-error: the fallback is one of the listeners' answers
    fallback: 'pass',
  });
  expectTypeOf(allow.invoker()).returns.toBeBoolean();
});
