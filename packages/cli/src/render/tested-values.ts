import { Identifier } from '@twillmc/core';
import { type JsonNode, PackFileError, type ResourceManager } from '@twillmc/resources';

/** What a block's blockstate files test for. */
export interface TestedValues {
  readonly byProperty: ReadonlyMap<string, ReadonlySet<string>>;
  /** Whether every value of those properties is there. A multipart file leaves out those that add no part. */
  readonly isComplete: boolean;
}

function pairsOf(condition: JsonNode): string[][] {
  return condition.entries().flatMap(([name, node]) => {
    if (name === 'OR' || name === 'AND') return node.items().flatMap(pairsOf);
    return `${node.value}`.split('|').map((term) => [name, term.replace(/^!/, '')]);
  });
}

/** Reads every pack's file for a block. It gives `undefined` if there is none, or a broken one, which loading reports. */
export function readTestedValues(manager: ResourceManager, block: Identifier): TestedValues | undefined {
  const file: Identifier = `${Identifier.namespace(block)}:blockstates/${Identifier.path(block)}.json`;
  if (!manager.containsResource(file)) return undefined;
  try {
    const roots = manager.getAllResources(file).map((resource) => resource.json());
    const selectors = roots.flatMap((root) => root.get('variants').entries()).flatMap(([key]) => key.split(','));
    const parts = roots.flatMap((root) => root.get('multipart').items());
    const pairs = [...selectors.map((pair) => pair.split('=')), ...parts.flatMap((part) => pairsOf(part.get('when')))];
    const byProperty = new Map<string, Set<string>>();
    for (const [name, value] of pairs)
      if (name && value) byProperty.set(name, (byProperty.get(name) ?? new Set<string>()).add(value));
    return { byProperty, isComplete: parts.length === 0 };
  } catch (error) {
    if (error instanceof PackFileError) return undefined;
    throw error;
  }
}
