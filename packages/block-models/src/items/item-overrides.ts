import { Identifier } from '@twillmc/core';
import type { JsonNode } from '@twillmc/resources';
import type { ResolvedModel } from '../json/resolved-model.js';

/** Another model that an item has when all these predicates reach their thresholds. */
export interface ItemOverride {
  readonly thresholds: readonly (readonly [Identifier, number])[];
  readonly model: JsonNode;
}

/** The `overrides` of an item model from before 1.21.4. Throws a `PackFileError`. */
export function readOverrides({ overrides }: ResolvedModel): ItemOverride[] {
  return (overrides?.items() ?? []).map((override) => {
    const predicate = override.get('predicate');
    if (!predicate.isObject) throw predicate.expected('an object');
    override.get('model').identifier();
    const thresholds = predicate.entries().map(([name, value]) => {
      const id = Identifier.tryParse(name);
      if (!id) throw value.error('is not named by an identifier');
      return [id, Math.fround(value.number())] as const;
    });
    return { thresholds, model: override.get('model') };
  });
}
