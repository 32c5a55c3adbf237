import type { Entity } from '@twillmc/game';
import { EntityRenderer } from '@twillmc/host-three';
import type { ReloadableResourceManager } from '@twillmc/resources';
import { CircleGeometry, Group, type Material, Mesh, MeshBasicMaterial } from 'three';
import type { Viewport } from '../world/viewport.js';
import { PartRecorder } from './part-recorder.js';

/** How long after its last move an entity has come to rest. */
const REST_SECONDS = 1.5;

/** The entities in the scene, with a shadow under each player. */
export class DrawnEntities {
  readonly renderer: EntityRenderer;
  readonly parts: PartRecorder;
  /** The players of the last frame. */
  players: readonly Entity[] = [];
  readonly #reducesMotion: boolean;
  readonly #shadows = new Group();
  readonly #shadow = new Mesh(
    new CircleGeometry(0.5, 20).rotateX(-Math.PI / 2).translate(0, 0.01, 0),
    new MeshBasicMaterial({ color: 0, opacity: 0.2, transparent: true, depthWrite: false }),
  );
  #hasTextures = false;
  #last = { time: 0, places: 0, picture: 0, stillSeconds: 0 };

  constructor({ scene, reducesMotion }: Viewport, resources: ReloadableResourceManager) {
    this.#reducesMotion = reducesMotion;
    this.renderer = new EntityRenderer({ loadTexture: (id) => resources.current.getResource(id).image() });
    this.parts = new PartRecorder(this.renderer.object.position);
    scene.add(this.renderer.object, this.#shadows);
    resources.registerReloader({
      id: 'twill:entity_textures',
      prepare() {},
      apply: () => {
        this.renderer.reloadTextures();
        this.#hasTextures = true;
      },
    });
  }

  /** Draws a frame, and returns whether the picture has changed. */
  update(present: Iterable<Entity>, time: number): boolean {
    const entities = this.#hasTextures ? [...present] : [];
    const last = this.#last;
    const seconds = Math.max(0, time - last.time) / 1000;
    const places = entities.reduce((sum, { pos, yaw, pitch }) => sum + pos.x + 3 * pos.y + 7 * pos.z + yaw + pitch, 0);
    const stillSeconds = places === last.places ? last.stillSeconds + seconds : 0;
    // With reduced motion, time stops once the entities do, so that idle animations do not keep redrawing.
    const isFrozen = this.#reducesMotion && places === last.places && last.stillSeconds > REST_SECONDS;
    this.parts.clear();
    this.renderer.update(entities, isFrozen ? 0 : seconds);
    this.players = entities.filter(({ type }) => type === 'minecraft:player');
    this.#placeShadows();
    const picture = this.#reducesMotion ? this.#checksum() : time;
    this.#last = { time, places, picture, stillSeconds };
    return picture !== last.picture;
  }

  #placeShadows(): void {
    const { children } = this.#shadows;
    while (children.length < this.players.length) this.#shadows.add(this.#shadow.clone());
    for (const [i, shadow] of children.entries()) {
      const player = this.players[i];
      shadow.visible = player !== undefined;
      if (player) shadow.position.copy(this.renderer.positionOf(player));
    }
  }

  /** A number that changes with what is drawn. */
  #checksum(): number {
    let sum = this.parts.cubes.length;
    for (const { visible, geometry, material } of this.renderer.object.children as Mesh[]) {
      if (!visible) continue;
      const vertices = (geometry.drawRange.count / 6) * 4;
      sum += Number.parseInt((material as Material).uuid.slice(0, 6), 16);
      for (const { array, itemSize } of Object.values(geometry.attributes)) {
        for (let i = 0; i < vertices * itemSize; i++) sum += (array[i] || 0) * (1 + (i % 97));
      }
    }
    return sum;
  }
}
