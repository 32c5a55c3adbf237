import { Identifier } from './identifier.js';

/** For each phase, the phases that were asked to run after it. */
export type PhaseGraph = ReadonlyMap<Identifier, ReadonlySet<Identifier>>;

function reachableFrom(start: Identifier, graph: PhaseGraph): Set<Identifier> {
  const reached = new Set([start]);
  // A set's iterator also visits what is added on the way.
  for (const phase of reached) for (const next of graph.get(phase) ?? []) reached.add(next);
  return reached;
}

/**
 * Orders phases as Fabric does, whatever order the constraints came in. Phases on a cycle form a group, which runs
 * in identifier order. Of the groups that nothing unplaced precedes, the one with the smallest identifier is next.
 */
export function sortPhases(graph: PhaseGraph): Identifier[] {
  let waiting = [...graph.keys()].sort(Identifier.compare);
  const reach = new Map(waiting.map((phase) => [phase, reachableFrom(phase, graph)]));
  const leadsTo = (from: Identifier, to: Identifier): boolean => reach.get(from)?.has(to) === true;
  const isReady = (phase: Identifier): boolean =>
    waiting.every((other) => !leadsTo(other, phase) || leadsTo(phase, other));

  const sorted: Identifier[] = [];
  while (waiting.length > 0) {
    const next = waiting.find(isReady) as Identifier;
    sorted.push(...waiting.filter((phase) => leadsTo(phase, next)));
    waiting = waiting.filter((phase) => !leadsTo(phase, next));
  }
  return sorted;
}
