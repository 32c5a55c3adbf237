import { Identifier } from '@twillmc/core';
import { VertexConsumer } from './vertex-consumer.js';

// Without this, the skins of players who have left would keep their memory for ever.
const IDLE_FRAMES = 600;

/**
 * One {@link VertexConsumer} for each texture that is drawn with.
 *
 * @example
 * declare const context: RenderContext;
 * for (const { texture, positions, quadCount } of context.vertexConsumers.buffers) {
 *   console.log(texture, positions.subarray(0, 12 * quadCount));
 * }
 * context.vertexConsumers.clear();
 */
export class VertexConsumerProvider {
  readonly #byTexture = new Map<Identifier, VertexConsumer>();
  readonly #buffers: VertexConsumer[] = [];
  readonly #idleFrames: number[] = [];

  /** Every buffer, oldest first. Some may be empty. */
  get buffers(): readonly VertexConsumer[] {
    return this.#buffers;
  }

  /**
   * The buffer for a texture such as `hat:textures/entity/hat.png`. Ask for it at each draw.
   *
   * @throws `INVALID_IDENTIFIER` if `texture` is not an identifier.
   */
  getBuffer(texture: Identifier): VertexConsumer {
    return this.#byTexture.get(texture) ?? this.#add(texture);
  }

  /** Empties the buffers for the next frame. One that has stayed empty for 600 frames is dropped. */
  clear(): void {
    for (let i = this.#buffers.length - 1; i >= 0; i--) {
      const buffer = this.#buffers[i] as VertexConsumer;
      const idle = buffer.quadCount === 0 ? (this.#idleFrames[i] as number) + 1 : 0;
      this.#idleFrames[i] = idle;
      buffer.clear();
      if (idle < IDLE_FRAMES) continue;
      this.#byTexture.delete(buffer.texture);
      this.#buffers.splice(i, 1);
      this.#idleFrames.splice(i, 1);
    }
  }

  #add(texture: Identifier): VertexConsumer {
    const id = Identifier.parse(texture);
    if (id !== texture) return this.getBuffer(id);
    const buffer = new VertexConsumer(texture);
    this.#byTexture.set(texture, buffer);
    this.#buffers.push(buffer);
    this.#idleFrames.push(0);
    return buffer;
  }
}
