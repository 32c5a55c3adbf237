import { Identifier } from '@twillmc/core';
import type { ServerContent } from '../content/server-content.js';
import { KINDS, type ModValue, type ValueKind } from './mod-values.js';

// minecraft-data has this recipe serializer, which the game has not, and so misnumbers those after it.
const NONEXISTENT_SERIALIZER = 'minecraft:crafting_special_banneraddpattern';

/** The library's names by number, from a mapper's table. */
export function namesIn(mappings: Readonly<Record<string, string>>): Map<number, string> {
  const names = Object.values(mappings);
  if (names.includes(NONEXISTENT_SERIALIZER))
    return new Map(names.filter((name) => name !== NONEXISTENT_SERIALIZER).entries());
  return new Map(Object.entries(mappings).map(([number, name]) => [Number(number), name]));
}

/** Tells what an id on the wire stands for: the library's name for one of the game's entries, or else a mod's entry. */
export type IdResolver = (id: number | string, content: ServerContent) => string | number | ModValue;

/** The resolver of a field that the library gives as it is: a recipe's id, or a particle's number before 1.20.3. */
export function plainResolver(kind: ValueKind): IdResolver {
  return (id, content) => {
    if (typeof id === 'string') return id.startsWith('minecraft:') ? id : { kind, id: Identifier.parse(id) };
    const isVanilla = kind !== KINDS.particle || id in content.data.particles;
    return isVanilla ? id : { kind, id: content.idsOf(kind.registry)?.get(id) ?? id };
  };
}

/** The resolver of a field that the library names from a table. The server's names win, since some tables are off. */
export function tableResolver(kind: ValueKind, table: ReadonlyMap<number, string>): IdResolver {
  const names = new Set(table.values());
  return (id, content) => {
    const number = id as number;
    const synced = content.idsOf(kind.registry)?.get(kind.followsVanilla ? number - table.size : number);
    if (!synced) return table.get(number) ?? { kind, id: number };
    if (names.has(synced)) return synced;
    if (!synced.startsWith('minecraft:')) return { kind, id: synced };
    const path = Identifier.path(synced);
    return names.has(path) ? path : (table.get(number) ?? { kind, id: synced });
  };
}
