import { GameRuleFactory, GameRuleRegistry, GameRules, type MinecraftServer } from '@twillmc/game';
import { expectTypeOf, test } from 'vitest';

declare const server: MinecraftServer;

test("a rule's type reaches its callback, get and set", () => {
  const type = GameRuleFactory.createEnumRule('calm', ['calm', 'rough'], (_, sea) => {
    expectTypeOf(sea).toEqualTypeOf<'calm' | 'rough'>();
  });
  const SEA = GameRuleRegistry.register('ferry:sea', 'misc', type);
  expectTypeOf(server.gameRules.get(SEA)).toEqualTypeOf<'calm' | 'rough'>();
  expectTypeOf(server.gameRules.get(GameRules.PVP)).toEqualTypeOf<boolean>();
  GameRuleFactory.createIntRule(1, 0, (_, count) => expectTypeOf(count).toEqualTypeOf<number>());
  // @ts-expect-error It is none of the values.
  server.gameRules.set(SEA, 'wild');
  // @ts-expect-error Nor is this.
  GameRuleFactory.createEnumRule('wild', ['calm', 'rough']);
  // @ts-expect-error The rule is a boolean.
  server.gameRules.set(GameRules.PVP, 1);
});
