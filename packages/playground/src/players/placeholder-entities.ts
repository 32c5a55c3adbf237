import type { Entity } from '@twillmc/game';
import { EntityModelRegistry } from '@twillmc/model-events';
import {
  BoxGeometry,
  Color,
  Group,
  MathUtils,
  Mesh,
  MeshBasicMaterial,
  NearestFilter,
  type Object3D,
  Sprite,
  SpriteMaterial,
  SRGBColorSpace,
  TextureLoader,
} from 'three';
import type { ItemIcons } from '../inventory/item-icons.js';
import { hueOf } from '../inventory/item-look.js';
import type { Viewport } from '../world/viewport.js';
import { animalHeight } from './entity-shapes.js';

/** A box by its middle and its size, in a body of height 1 that faces south. */
type Part = readonly [x: number, y: number, z: number, width: number, height: number, depth: number];

const legs = (x: number, zs: number[], size: number, height: number): Part[] =>
  zs.flatMap((z) => [-x, x].map((side): Part => [side, height / 2, z, size, height, size]));
const ON_FOUR_LEGS: readonly Part[] = [
  [0, 0.76, 0.5, 0.48, 0.48, 0.44],
  [0, 0.6, -0.1, 0.62, 0.5, 0.9],
  ...legs(0.19, [-0.4, 0.2], 0.22, 0.35),
];
const UPRIGHT: readonly Part[] = [
  [0, 0.875, 0, 0.25, 0.25, 0.25],
  [0, 0.56, 0, 0.42, 0.38, 0.14],
  ...legs(0.066, [0], 0.125, 0.37),
];
/** The blocks' own shading, for the faces in three's order. */
const SHADES = [0.6, 0.6, 1, 0.5, 0.8, 0.8];
const HUES: Readonly<Record<string, number>> = { pig: 345, cow: 25, chicken: 50, zombie: 130, creeper: 110 };
const ITEM_SIZE = 0.45;

/** Draws what has no model: a mob as plain boxes in a colour of its own, and a dropped stack as its icon. */
export class PlaceholderEntities {
  readonly #viewport: Viewport;
  readonly #group = new Group();
  readonly #box = new BoxGeometry();
  readonly #dark = new MeshBasicMaterial({ color: 0x1c1d2b });
  readonly #skins = new Map<string, MeshBasicMaterial[]>();
  readonly #icons = new Map<string, SpriteMaterial>();
  readonly #drawn = new Map<Entity, { readonly look: string; readonly object: Object3D }>();

  constructor(viewport: Viewport) {
    this.#viewport = viewport;
    this.#group.name = 'placeholders';
    viewport.scene.add(this.#group);
  }

  /** Draws a frame, and returns whether the picture has changed. */
  update(entities: readonly Entity[], icons: ItemIcons | undefined): boolean {
    const lookOf = ({ stack, type }: Entity): string => (stack && (icons?.urlOf(stack) ?? stack.item)) ?? type;
    const wanted = new Set(entities.filter((one) => one.type !== 'minecraft:player' && !EntityModelRegistry.get(one)));
    let hasChanged = false;
    for (const [entity, { look, object }] of this.#drawn) {
      if (wanted.has(entity) && look === lookOf(entity)) continue;
      object.removeFromParent();
      this.#drawn.delete(entity);
      hasChanged = true;
    }
    for (const entity of wanted) {
      const known = this.#drawn.get(entity)?.object;
      const object = known ?? this.#add(entity, lookOf(entity));
      const turn = MathUtils.degToRad(-entity.yaw);
      hasChanged ||= !known || !object.position.equals(entity.pos) || object.rotation.y !== turn;
      object.position.copy(entity.pos);
      object.rotation.y = turn;
    }
    return hasChanged;
  }

  #add(entity: Entity, look: string): Object3D {
    const object = entity.stack ? this.#item(look) : this.#mob(entity);
    this.#drawn.set(entity, { look, object });
    this.#group.add(object);
    return object;
  }

  #item(look: string): Object3D {
    const hasIcon = look.startsWith('data:');
    let material = this.#icons.get(look);
    if (!material) {
      material = new SpriteMaterial({ alphaTest: 0.5 });
      if (hasIcon) {
        material.map = new TextureLoader().load(look, () => this.#viewport.invalidate());
        Object.assign(material.map, { magFilter: NearestFilter, colorSpace: SRGBColorSpace });
      } else material.color.setHSL(hueOf(look) / 360, 0.5, 0.6, SRGBColorSpace);
      this.#icons.set(look, material);
    }
    const sprite = new Sprite(material);
    sprite.center.set(0.5, 0);
    sprite.scale.setScalar(hasIcon ? ITEM_SIZE : ITEM_SIZE / 2);
    return sprite;
  }

  #mob(entity: Entity): Object3D {
    const { type } = entity;
    const hue = (HUES[type.replace('minecraft:', '')] ?? hueOf(type)) / 360;
    const shaded = (shade: number): MeshBasicMaterial =>
      new MeshBasicMaterial({ color: new Color().setHSL(hue, 0.5, 0.7, SRGBColorSpace).multiplyScalar(shade ** 2) });
    const skin = this.#skins.get(type) ?? SHADES.map(shaded);
    this.#skins.set(type, skin);
    const height = animalHeight(entity);
    const parts = height === undefined ? UPRIGHT : ON_FOUR_LEGS;
    const [, headY, headZ, headSize, , headDepth] = parts[0] as Part;
    const eyeSize = headSize / 6;
    const eyes = [-1, 1].map(
      (side): Part => [(side * headSize) / 4, headY, headZ + headDepth / 2, eyeSize, eyeSize, 0.01],
    );
    const mob = new Group();
    for (const part of [...parts, ...eyes]) {
      const mesh = new Mesh(this.#box, eyes.includes(part) ? this.#dark : skin);
      mesh.position.fromArray(part);
      mesh.scale.fromArray(part, 3);
      mob.add(mesh);
    }
    mob.scale.setScalar(height ?? entity.height);
    return mob;
  }
}
