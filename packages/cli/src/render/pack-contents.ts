import { Identifier } from '@twillmc/core';
import { didYouMean } from '@twillmc/core/text';
import type { ResourceManager } from '@twillmc/resources';
import { readTestedValues } from './tested-values.js';

/** Blocks that the game renamed, each with the last pack format that has the old name. Oldest first. */
const RENAMED = [
  ['grass_path', 'dirt_path', 6],
  ['grass', 'short_grass', 21],
  ['chain', 'iron_chain', 68],
] as const;
const LAST_FORMAT_WITH_ACTIVE_HEART = 54;

/** Whether the game's own assets are among the packs. */
export function hasGameAssets(manager: ResourceManager): boolean {
  return manager.containsResource('minecraft:models/block/cube.json');
}

/** The pack format whose block names the packs have. Unpacked assets without `version.json` state no format. */
export function formatOfNames(manager: ResourceManager): number {
  const has = (name: string): boolean => manager.containsResource(`minecraft:blockstates/${name}.json`);
  const formats: number[] = RENAMED.filter(([old, now]) => has(old) && !has(now)).map(([, , format]) => format);
  if (readTestedValues(manager, 'minecraft:creaking_heart')?.byProperty.has('active'))
    formats.push(LAST_FORMAT_WITH_ACTIVE_HEART);
  return Math.min(manager.format[0], ...formats);
}

/** What to append to a message about an id that no pack has: the jar that is lacking, or else a near name. */
export function hintForUnknown(id: Identifier, manager: ResourceManager, as: 'block' | 'item' | undefined): string {
  const folders = as === 'block' ? ['blockstates'] : ['blockstates', 'items', 'models/item'];
  const ids = folders.flatMap((folder) =>
    manager.findResources(folder).map((file) => file.replace(`:${folder}/`, ':').replace(/\.json$/, '')),
  );
  const [namespace, path] = [Identifier.namespace(id), Identifier.path(id)];
  const paths = ids
    .filter((other) => other.startsWith(`${namespace}:`))
    .map((other) => other.slice(namespace.length + 1));
  const elsewhere = ids.find((other) => other.endsWith(`:${path}`));
  const hasNamespace = namespace === 'minecraft' ? hasGameAssets(manager) : paths.length > 0;
  if (hasNamespace) return elsewhere ? `. Did you mean "${elsewhere}"?` : didYouMean(path, paths);
  const question = `. Is ${namespace === 'minecraft' ? 'your client jar' : `the jar of ${namespace}`} given?`;
  return elsewhere ? `${question} The packs have ${elsewhere}` : question;
}
