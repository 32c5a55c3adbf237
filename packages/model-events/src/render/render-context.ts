import type { Identifier } from '@twillmc/core';
import type { BlockEntity, Entity } from '@twillmc/game';
import { cancelPart } from './draw.js';
import { ISOLATE, MatrixStack, RESTORE } from './matrix-stack.js';
import type { VertexConsumer } from './vertex-consumer.js';
import { VertexConsumerProvider } from './vertex-consumer-provider.js';

/**
 * All that a draw needs. A host makes one and reuses it. What a listener changes in it applies to what that listener
 * draws, and is undone when the listener returns.
 *
 * @example
 * const context = new RenderContext();
 * new PlayerEntityModel().root.render(context, 'demo:textures/entity/skin.png');
 * for (const { texture, quadCount } of context.vertexConsumers.buffers) console.log(texture, quadCount);
 */
export class RenderContext {
  readonly matrices: MatrixStack = new MatrixStack();
  readonly vertexConsumers: VertexConsumerProvider = new VertexConsumerProvider();
  /** What parts are drawn with. In a listener, it starts as the texture of the part. */
  texture: Identifier = 'minecraft:missingno';
  /** How much of the current tick has passed, from 0 to 1. */
  tickDelta = 0;
  /** The tint, as `0xAARRGGBB`. */
  color = 0xffffffff;
  /** Block and sky light, packed as in the game. Default: full light. */
  light = 0xf000f0;
  /** The hurt and flash overlay, packed as in the game. Default: none. */
  overlay = 0xa0000;
  #entity: Entity | undefined;
  #blockEntity: BlockEntity | undefined;

  /** The buffer of the current texture. */
  get vertexConsumer(): VertexConsumer {
    return this.vertexConsumers.getBuffer(this.texture);
  }

  /** What is being drawn, if the innermost thing is an entity. */
  get entity(): Entity | undefined {
    return this.#entity;
  }

  /** What is being drawn, if the innermost thing is a block entity. */
  get blockEntity(): BlockEntity | undefined {
    return this.#blockEntity;
  }

  /**
   * Call it from a listener to leave out the part, its children and its later listeners, for this draw alone.
   *
   * @throws `NOT_IN_LISTENER` if no part listener is running.
   * @example
   * ModelPartCallbacks.get('head/hat').register((_view, context) => context.cancel());
   */
  cancel(): void {
    cancelPart();
  }

  /**
   * Runs `draw` so that the parts it renders belong to `entity`. The matrices are restored, even after a throw.
   *
   * @example
   * declare const context: RenderContext;
   * declare const model: ModelPart;
   * context.withEntity(entity, () => model.render(context));
   */
  withEntity(entity: Entity, draw: (context: RenderContext) => void): void {
    this.#drawFor(entity, undefined, draw);
  }

  /** Runs `draw` so that the parts it renders belong to `blockEntity`. The matrices are restored, even after a throw. */
  withBlockEntity(blockEntity: BlockEntity, draw: (context: RenderContext) => void): void {
    this.#drawFor(undefined, blockEntity, draw);
  }

  #drawFor(entity: Entity | undefined, block: BlockEntity | undefined, draw: (context: RenderContext) => void): void {
    const outerEntity = this.#entity;
    const outerBlock = this.#blockEntity;
    const { texture, color, light, overlay } = this;
    const floor = this.matrices[ISOLATE]();
    this.#entity = entity;
    this.#blockEntity = block;
    try {
      draw(this);
    } finally {
      this.matrices[RESTORE](floor);
      this.#entity = outerEntity;
      this.#blockEntity = outerBlock;
      this.texture = texture;
      this.color = color;
      this.light = light;
      this.overlay = overlay;
    }
  }
}
