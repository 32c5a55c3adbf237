import type { Identifier } from '@twillmc/core';
import type { QuadView } from '@twillmc/mesh';
import type { JsonNode } from '@twillmc/resources';
import type { AtlasSprite } from '../atlas/atlas-sprite.js';

/** The sprites that quads are baked into. */
export interface SpriteLookup {
  /** A sprite, or after a report the missing one. */
  get(id: Identifier, usedAt?: JsonNode): AtlasSprite;
  /** The sprite that a baked quad shows. */
  find(quad: QuadView): AtlasSprite;
}
