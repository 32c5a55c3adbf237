import {
  ArgumentTypes,
  ClientCommandManager,
  CommandManager,
  type ItemStack,
  KeyBinding,
  type ServerPlayerEntity,
} from '@twillmc/game';
import { expectTypeOf, test } from 'vitest';

const { blockPos, integer, itemStack, oneOf, optional, player, players, string, suggesting } = ArgumentTypes;

test("a command's values and the sources of its suggestions are inferred, on either side", () => {
  CommandManager.register('a', {
    args: {
      to: players(),
      name: suggesting(string(), ({ server }) => server.players.map(({ name }) => name)),
      world: oneOf(({ server }) => server.worlds.map(({ id }) => id)),
      item: optional(itemStack()),
    },
    executes({ to, name, item }) {
      expectTypeOf([to, name, item] as const).toEqualTypeOf<
        readonly [ServerPlayerEntity[], string, ItemStack | undefined]
      >();
    },
  });
  ClientCommandManager.register('b', {
    args: {
      mode: oneOf(['on', 'off']),
      version: oneOf(({ client }) => [client.minecraftVersion]),
      name: suggesting(string(), async ({ client }) => [client.minecraftVersion]),
      pos: blockPos(),
      count: optional(integer()),
    },
    executes({ mode, count }) {
      expectTypeOf([mode, count] as const).toEqualTypeOf<readonly ['on' | 'off', number | undefined]>();
    },
  });
});

test('what needs a server is no argument of a client command, and a key is one of the game', () => {
  // @ts-expect-error
  ClientCommandManager.register('c', { args: { who: player() }, executes() {} });
  // @ts-expect-error
  new KeyBinding('key.demo.zoom', 'key.keyboard.zz');
});
