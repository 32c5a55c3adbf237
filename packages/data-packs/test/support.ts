import { Nbt } from '@twillmc/codec';
import { formatProblem } from '@twillmc/core';
import { DataPacks } from '@twillmc/data-packs';
import { ComponentMap, ItemStack } from '@twillmc/game';
import { startServer, type TestServerOptions } from '@twillmc/sandbox';
import { asMod } from '@twillmc/test-support/test';
import { onTestFinished } from 'vitest';

/** A stack from text such as `stick`, `demo:gem` or `stick{"minecraft:damage":3}`. `_` is the empty one. */
export function stack(text: string, count = 1) {
  const [, item, components = '{}'] = /^([^{]+)(.+)?$/.exec(text);
  return item === '_' ? ItemStack.EMPTY : ItemStack.of(item, count, ComponentMap.fromNbt(Nbt.parse(components)));
}

export const shown = (value) => `${value}`.replaceAll('minecraft:', '');

/** Files by paths such as `demo/recipe/gem`, as a pack has them. */
export function dataFiles(files: Record<string, unknown>) {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [`data/${path}.json`, content]));
}

/** For a test that compares the problems itself. */
export const WITH_PROBLEMS = { expectProblems: [{}] };

/** A server whose mod `demo` has these files, until the test ends. `problems` gives what has been reported, as lines. */
export async function serve(files: Record<string, unknown> = {}, options: TestServerOptions = {}) {
  if (Object.keys(files).length > 0) asMod('demo', () => DataPacks.register('demo', dataFiles(files)));
  const server = await startServer({ viewDistance: 1, ...options });
  onTestFinished(() => server.close());
  return { server, game: server.game, problems: () => server.problems.map(formatProblem) };
}

export const shaped = (pattern: string[], key: object, id = 'demo:made') => ({
  type: 'crafting_shaped',
  pattern,
  key,
  result: { id },
});
export const shapeless = (ingredients: unknown[], id = 'demo:made') => ({
  type: 'crafting_shapeless',
  ingredients,
  result: { id },
});
