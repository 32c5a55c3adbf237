import { bus } from '@twillmc/core';
import { defineLazyMod, defineMod, loadMods, type ModContainer } from '@twillmc/loader';
import { expectTypeOf, test } from 'vitest';

test('entrypoints and bus listeners get the container', () => {
  defineMod({ id: 'a', entrypoints: { main: (mod) => void expectTypeOf(mod).toEqualTypeOf<ModContainer>() } });
  bus.on('mod:unloaded', (mod) => expectTypeOf(mod).toEqualTypeOf<ModContainer>());
  // @ts-expect-error no such entrypoint
  defineMod({ id: 'a', entrypoints: { common: () => {} } });
  // @ts-expect-error no such environment
  loadMods([], { environment: 'main' });
});

test('a lazy entrypoint imports an initializer, or only definitions', () => {
  const main = () => import('./fixtures/lantern/src/common.js');
  defineLazyMod({ id: 'a', entrypoints: { main, server: () => import('./fixtures/lantern/src/server.js') } });
  // @ts-expect-error the default export is not a function
  defineLazyMod({ id: 'a', entrypoints: { main: async () => ({ default: 3 }) } });
});
