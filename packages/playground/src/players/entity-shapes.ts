import type { Entity } from '@twillmc/game';
import { Box3, Vector3 } from 'three';

// The sandbox gives every mob a player's size, so the shape goes by name.
const LARGE_ANIMAL = /:(cow|mooshroom|sheep|goat|horse|donkey|mule|llama|camel|panda|polar_bear)$/;
const ANIMAL = /:(pig|wolf|fox|cat|ocelot|turtle|armadillo|spider)$/;
const SMALL_ANIMAL = /:(chicken|rabbit|frog|parrot|bee|bat|axolotl)$/;

/** How tall an animal on four legs is, and `undefined` for any other entity. */
export function animalHeight({ type }: Entity): number | undefined {
  if (LARGE_ANIMAL.test(type)) return 1.3;
  if (ANIMAL.test(type)) return 0.9;
  return SMALL_ANIMAL.test(type) ? 0.6 : undefined;
}

/** The box in which an entity is drawn and pointed at. */
export function boxOf(entity: Entity): Box3 {
  const animal = animalHeight(entity);
  const [half, height] = [(animal ?? entity.width) / 2, animal ?? entity.height];
  const { x, y, z } = entity.pos;
  return new Box3(new Vector3(x - half, y, z - half), new Vector3(x + half, y + height, z + half));
}
