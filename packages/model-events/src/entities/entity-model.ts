import { guard, Identifier, TwillError } from '@twillmc/core';
import type { Entity } from '@twillmc/game';
import { mat4 } from 'gl-matrix';
import { ModelPart } from '../parts/model-part.js';
import type { RenderContext } from '../render/render-context.js';
import { EntityRenderState } from './entity-render-state.js';

/** What an {@link EntityModel} is made of. */
export interface EntityModelOptions {
  /** The parts, with the feet at y = 24. Name them as the game does (`head`, `body`), so that accessories find them. */
  readonly root: ModelPart;
  /** Such as `demo:textures/entity/crab.png`. Default: the context's, which for a player is their skin. */
  readonly texture?: Identifier;
  /** Default: 1. */
  readonly scale?: number;
  /** Poses the parts for one entity. They start from their default pose each time. A throw is reported. */
  readonly setAngles?: (state: EntityRenderState) => void;
}

// The game lifts a model a little more than its 24 pixels, to keep the soles off the ground.
const LIFT = 1.501;
const toWorld = /* @__PURE__ */ mat4.create();

/**
 * A body: parts, their texture and their animation. All entities that look alike share one.
 *
 * @example
 * const root = ModelPart.of({
 *   children: { head: { pivot: [0, 24, 0], cuboids: [{ min: [-4, -4, -4], size: [8, 4, 8] }] } },
 * });
 * const head = root.getChild('head');
 * const crab = new EntityModel({
 *   root,
 *   texture: 'demo:textures/entity/crab.png',
 *   setAngles(state) {
 *     head.yaw = (state.relativeHeadYaw * Math.PI) / 180;
 *   },
 * });
 */
export class EntityModel {
  readonly root: ModelPart;
  readonly texture: Identifier | undefined;
  readonly scale: number;
  readonly #animate: ((state: EntityRenderState) => void) | undefined;
  #state = new EntityRenderState();

  /**
   * @throws `INVALID_MODEL` if `root` is not a `ModelPart` or `scale` is not above 0, or `INVALID_IDENTIFIER` for a
   * wrong texture.
   */
  constructor({ root, texture, scale = 1, setAngles }: EntityModelOptions) {
    if (!(root instanceof ModelPart)) {
      throw new TwillError('INVALID_MODEL', 'The root of an entity model must come from ModelPart.of');
    }
    if (!(Number.isFinite(scale) && scale > 0)) {
      throw new TwillError('INVALID_MODEL', `The scale of an entity model must be above 0, not ${scale}`);
    }
    this.root = root;
    this.texture = texture === undefined ? undefined : Identifier.parse(texture);
    this.scale = scale;
    const role = `setAngles of the entity model${this.texture ? ` with ${this.texture}` : ''}`;
    this.#animate = setAngles && guard(setAngles, { role, id: this.texture });
  }

  /** Puts the parts into the pose for `state`. */
  setAngles(state: EntityRenderState): void {
    this.root.resetPose();
    this.#animate?.(state);
  }

  /**
   * Poses the model and draws it as `entity`, at the place that `state` gives. The matrices are in world axes.
   *
   * @example
   * declare const crab: EntityModel;
   * const renderState = new EntityRenderState();
   * renderState.bodyYaw = 90;
   * crab.render(entity, renderState, new RenderContext());
   */
  render(entity: Entity, state: EntityRenderState, context: RenderContext): void {
    this.#state = state;
    context.withEntity(entity, this.#draw);
  }

  readonly #draw = (context: RenderContext): void => {
    const state = this.#state;
    const { scale } = this;
    // Ry(180° - bodyYaw), then the flip of x and y from model space, then the scale.
    const sin = Math.sin((state.bodyYaw * Math.PI) / 180) * scale;
    const cos = Math.cos((state.bodyYaw * Math.PI) / 180) * scale;
    toWorld[0] = cos;
    toWorld[2] = sin;
    toWorld[5] = -scale;
    toWorld[8] = sin;
    toWorld[10] = -cos;
    toWorld[12] = state.x;
    toWorld[13] = state.y + LIFT * scale;
    toWorld[14] = state.z;
    context.matrices.multiplyPositionMatrix(toWorld);
    this.setAngles(state);
    this.root.render(context, this.texture);
  };
}
