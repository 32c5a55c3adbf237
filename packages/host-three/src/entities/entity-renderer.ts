import { guard, TwillError, type Vec3 } from '@twillmc/core';
import type { Entity } from '@twillmc/game';
import { EntityModelRegistry, PlayerEntityModel, RenderContext } from '@twillmc/model-events';
import { BufferAttribute, BufferGeometry, Group, type Material, Mesh, type Texture } from 'three';
import { BufferMeshes } from './buffer-meshes.js';
import { defaultSkin, type PlayerSkin, paintDefaultSkin } from './default-skins.js';
import { createEntityMaterial, createEntityTexture } from './entity-material.js';
import { EntityMotion, type Frame } from './entity-motion.js';
import { type TextureLoader, TextureMaterials } from './texture-materials.js';

/** Options of an {@link EntityRenderer}. */
export interface EntityRendererOptions {
  /** Finds skins and the textures of mods. */
  readonly loadTexture?: TextureLoader;
  /** Picks a player's skin, at every frame. Default, and for `undefined`: one of Twill's own six. */
  readonly getSkin?: (player: Entity) => PlayerSkin | undefined;
  /** For a scene with lights of its own. Default: fixed shading that matches the blocks'. */
  readonly createMaterial?: (map: Texture) => Material;
  /** Draws more at the end of each frame, such as block entities, at their position less `origin`. */
  readonly drawMore?: (context: RenderContext, origin: Vec3) => void;
}

// Vertices are 32-bit floats, which would jitter far from their origin.
const MAX_BLOCKS_FROM_ORIGIN = 1024;

/**
 * Draws players, the entities that mods give a model, and whatever part listeners add, in one mesh for each texture.
 * They walk and look about as their positions and angles change.
 *
 * @example
 * import type { Scene } from 'three';
 *
 * declare const scene: Scene;
 * declare const resources: ResourceManager;
 * const entities = new EntityRenderer({ loadTexture: (id) => resources.getResource(id).image() });
 * scene.add(entities.object);
 *
 * function beforeEachFrame(world: ClientWorld, secondsSinceLast: number): void {
 *   entities.update(world.entities.values(), secondsSinceLast);
 * }
 */
export class EntityRenderer {
  /** Add this to the scene. Its position is the origin of the matrices, which follows the first entity. */
  readonly object: Group = new Group();
  readonly #context = new RenderContext();
  readonly #players = { wide: new PlayerEntityModel('wide'), slim: new PlayerEntityModel('slim') };
  readonly #tracked = new WeakMap<Entity, { motion: EntityMotion; skin: PlayerSkin | undefined }>();
  readonly #frame: Frame = { seconds: 0.5, origin: this.object.position };
  readonly #options: EntityRendererOptions;
  readonly #drawMore: EntityRendererOptions['drawMore'];
  readonly #materials: TextureMaterials;
  readonly #meshes: BufferMeshes;

  constructor(options: EntityRendererOptions = {}) {
    const { loadTexture, createMaterial = createEntityMaterial, drawMore } = options;
    this.#options = options;
    this.#drawMore = drawMore && guard(drawMore, { role: 'drawMore of an EntityRenderer' });
    this.object.name = 'entities';
    this.#materials = new TextureMaterials(
      (id) => paintDefaultSkin(id) ?? loadTexture?.(id),
      (image) => {
        const texture = createEntityTexture(image);
        return { texture, material: createMaterial(texture) };
      },
    );
    this.#meshes = new BufferMeshes({ Mesh, BufferGeometry, BufferAttribute }, this.object, this.#materials);
  }

  /**
   * Builds the meshes for one frame. Call it before the scene is rendered.
   *
   * @param entities - All that are to be shown. Those without a model are left out.
   * @param seconds - The time since the last frame.
   * @throws `INVALID_ARGUMENT` if `seconds` is negative or not finite.
   */
  update(entities: Iterable<Entity>, seconds: number): void {
    if (!(seconds >= 0 && Number.isFinite(seconds))) {
      throw new TwillError(
        'INVALID_ARGUMENT',
        `The time since the last frame must be 0 or more seconds, not ${seconds}`,
      );
    }
    const context = this.#context;
    this.#frame.seconds = seconds;
    context.tickDelta = (context.tickDelta + seconds * 20) % 1;
    context.vertexConsumers.clear();
    let first = true;
    for (const entity of entities) {
      if (first) this.#keepOriginNear(entity.pos);
      first = false;
      this.#draw(entity);
    }
    this.#drawMore?.(context, this.object.position);
    this.#meshes.update(context.vertexConsumers);
  }

  /** Where an entity was last drawn, which trails its `pos` a little. For cameras and name tags. */
  positionOf(entity: Entity): Vec3 {
    return this.#tracked.get(entity)?.motion.pos ?? entity.pos;
  }

  /** Has every texture loaded again at the next frame. Call it when resource packs change. */
  reloadTextures(): void {
    this.#materials.clear();
  }

  /** Frees the meshes and textures, and takes `object` out of the scene. */
  dispose(): void {
    this.#meshes.dispose();
    this.object.removeFromParent();
  }

  #keepOriginNear(pos: Vec3): void {
    const origin = this.object.position;
    const away = Math.max(Math.abs(pos.x - origin.x), Math.abs(pos.z - origin.z));
    if (away > MAX_BLOCKS_FROM_ORIGIN) origin.set(Math.round(pos.x), 0, Math.round(pos.z));
  }

  #draw(entity: Entity): void {
    const isPlayer = entity.type === 'minecraft:player';
    const chosen = EntityModelRegistry.get(entity);
    if (!chosen && !isPlayer) return;
    let tracked = this.#tracked.get(entity);
    if (!tracked) {
      tracked = { motion: new EntityMotion(entity), skin: isPlayer ? defaultSkin(entity) : undefined };
      this.#tracked.set(entity, tracked);
    }
    const skin = isPlayer ? (this.#options.getSkin?.(entity) ?? tracked.skin) : undefined;
    const model = chosen ?? (skin?.model === 'slim' ? this.#players.slim : this.#players.wide);
    tracked.motion.advance(this.#frame);
    this.#context.texture = skin?.texture ?? 'minecraft:missingno';
    model.render(entity, tracked.motion.state, this.#context);
  }
}
