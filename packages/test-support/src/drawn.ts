import type { Entity } from '@twillmc/game';
import { EntityModelRegistry, EntityRenderState, PlayerEntityModel, RenderContext } from '@twillmc/model-events';

const PLAYER_MODEL = new PlayerEntityModel();

/** The vertices, in pixels, that a client's mods draw for a player, by the namespace of their texture or `skin`. */
export function drawPlayer(player: Entity, state: Partial<EntityRenderState> = {}): Record<string, number[][]> {
  const context = new RenderContext();
  context.texture = 'skin:player.png';
  const model = EntityModelRegistry.get(player) ?? PLAYER_MODEL;
  model.render(player, Object.assign(new EntityRenderState(), state), context);
  return Object.fromEntries(
    context.vertexConsumers.buffers.map(({ texture, positions, quadCount }) => [
      texture.split(':')[0],
      Array.from({ length: quadCount * 4 }, (_, i) => Array.from(positions.subarray(i * 3, i * 3 + 3), (n) => n * 16)),
    ]),
  );
}
