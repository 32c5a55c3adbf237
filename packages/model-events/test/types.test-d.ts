import type { BlockEntity, BlockEntityType, Entity } from '@twillmc/game';
import { type FaceSize, ModelPart, ModelPartCallbacks, type PartView, type RenderContext } from '@twillmc/model-events';
import { expectTypeOf, test } from 'vitest';

declare const chest: BlockEntityType;

test("a listener's arguments follow from what it is registered for", () => {
  const head = ModelPartCallbacks.get('head');
  head.register((view, context) => {
    expectTypeOf(view).toEqualTypeOf<PartView>();
    expectTypeOf(context).toEqualTypeOf<RenderContext>();
    expectTypeOf(view.moveToFace(context.matrices, 'top')).toEqualTypeOf<FaceSize | undefined>();
    // @ts-expect-error: no such face
    view.moveToFace(context.matrices, 'rear');
  });
  head.register('minecraft:player', (player) => expectTypeOf(player).toEqualTypeOf<Entity>());
  head.register(chest, (blockEntity) => expectTypeOf(blockEntity).toEqualTypeOf<BlockEntity>());
});

test('strategies and descriptions are checked', () => {
  // @ts-expect-error: no such strategy
  ModelPartCallbacks.get('begins', 'head');
  // @ts-expect-error: a size has three numbers
  ModelPart.of({ cuboids: [{ min: [0, 0, 0], size: [1, 1] }] });
});
