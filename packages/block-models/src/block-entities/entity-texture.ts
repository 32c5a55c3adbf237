import type { Identifier } from '@twillmc/core';
import type { ResourceManager } from '@twillmc/resources';
import { firstTexture } from '../loaders/substitute.js';

/** A texture of the game under `entity/`. Some have moved, so it is the first of these that a pack has, or the first. */
export function entityTexture(manager: ResourceManager, name: string, ...olderNames: string[]): Identifier {
  const ids = [name, ...olderNames].map((path): Identifier => `minecraft:entity/${path}`);
  return firstTexture(manager, ids) ?? `minecraft:entity/${name}`;
}
