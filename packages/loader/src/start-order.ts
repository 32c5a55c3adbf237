import type { Mod } from './mod.js';

/** For each mod, the mods that start before it. */
type Predecessors = Map<Mod, Mod[]>;

/** The shortest chain of predecessors that leads from `from` to `to`, without `from`. */
function findChain(predecessors: Predecessors, from: Mod, to: Mod): Mod[] | undefined {
  const chains = new Map<Mod, Mod[]>([[from, []]]);
  for (const [mod, chain] of chains) {
    for (const next of predecessors.get(mod) ?? []) {
      if (next === to) return [...chain, next];
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return undefined;
}

/**
 * Puts each mod after what it depends on and, unless that closes a cycle, after what it recommends.
 * Otherwise mods stay in the order given. A cycle of dependencies starts and ends with the same mod.
 */
export function startOrder(mods: ReadonlyMap<string, Mod>): { order: Mod[]; cycles: Mod[][] } {
  const present = (relation: object): Mod[] => Object.keys(relation).flatMap((id) => mods.get(id) ?? []);
  const predecessors: Predecessors = new Map([...mods.values()].map((mod) => [mod, present(mod.metadata.depends)]));

  const cycles: Mod[][] = [];
  for (const mod of mods.values()) {
    const chain = cycles.some((cycle) => cycle.includes(mod)) ? undefined : findChain(predecessors, mod, mod);
    if (chain) cycles.push([mod, ...chain]);
  }
  for (const [mod, earlier] of predecessors) {
    for (const recommended of present(mod.metadata.recommends)) {
      if (!findChain(predecessors, recommended, mod)) earlier.push(recommended);
    }
  }

  const order: Mod[] = [];
  const visited = new Set<Mod>();
  const visit = (mod: Mod): void => {
    if (visited.has(mod)) return;
    visited.add(mod);
    predecessors.get(mod)?.forEach(visit);
    order.push(mod);
  };
  mods.forEach(visit);
  return { order, cycles };
}
