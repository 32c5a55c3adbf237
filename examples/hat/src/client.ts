import { ModelPart, ModelPartCallbacks } from '@twillmc/model-events';

// It stands on y = 0, and y points down.
const HAT = ModelPart.of({
  textureSize: [64, 32],
  cuboids: [
    { min: [-6, -1, -6], size: [12, 1, 12] },
    { min: [-3.5, -4, -3.5], size: [7, 3, 7], uv: [0, 13] },
  ],
});

/** Puts a hat on every player's head, sized to fit. */
export default function initialize(): void {
  ModelPartCallbacks.get('head').register('minecraft:player', (_player, view, context) => {
    const top = view.moveToFace(context.matrices, 'top');
    if (!top) return;
    HAT.xScale = HAT.yScale = HAT.zScale = Math.min(top.width, top.height) / 8;
    HAT.render(context, 'hat:textures/entity/hat.png');
  });
}
