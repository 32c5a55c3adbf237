import type { Direction } from '@twillmc/core';
import { MutableMesh, type QuadEmitter } from '@twillmc/mesh';
import { expectTypeOf, test } from 'vitest';

test('a getter and its setter share a name, and a plain view has no setters', () => {
  const mesh = new MutableMesh();
  const quad = mesh.emitter();
  expectTypeOf(quad.color(0)).toEqualTypeOf<number>();
  expectTypeOf(quad.cullFace()).toEqualTypeOf<Direction | undefined>();
  expectTypeOf(quad.color(0, -1).cullFace(null).pos(0, 0, 0, 0)).toEqualTypeOf<QuadEmitter>();
  mesh.forEach((view) => {
    // @ts-expect-error: a view cannot be changed
    view.color(0, -1);
  });
});
