import { type Registration, Scope, TwillError } from '@twillmc/core';
import type { Entity } from '@twillmc/game';
import { type ModelPart, PlayerEntityModel, RenderContext, type SkinModel } from '@twillmc/model-events';
import type { Group, Mesh } from 'three';
import { BufferMeshes, type ThreeClasses } from '../entities/buffer-meshes.js';
import type { TextureLoader } from '../entities/texture-materials.js';
import { SKIN, SkinMaterials } from './skin-materials.js';
import { copyPose, LIMBS, type SkinObject } from './skin-object.js';
import { WorldlessPlayer } from './worldless-player.js';

/** Options of {@link attachModelEvents}. */
export interface SkinViewOptions {
  /** Finds the textures of accessories. */
  readonly loadTexture?: TextureLoader;
  /** Who listeners are told is being drawn. Default: a player who is in no world. */
  readonly entity?: Entity;
}

/** Model events on one skinview3d player. Dispose it to give the drawing back to skinview3d. */
export interface SkinViewEvents extends Registration {
  /** Who listeners are told is being drawn. Set attachments on it to dress the player. */
  readonly entity: Entity;
}

const attached = /* @__PURE__ */ new WeakSet<SkinObject>();
const parentClass = <Class>(instance: object): Class => Object.getPrototypeOf(instance.constructor);

/** A renderer cannot draw the objects of another version of three.js, so ours are made from the viewer's classes. */
function classesOf(box: Mesh): ThreeClasses {
  return {
    Mesh: box.constructor as typeof Mesh,
    BufferGeometry: parentClass(box.geometry),
    BufferAttribute: parentClass(box.geometry.getAttribute('position')),
  };
}

function createDraw(skin: SkinObject, shape: SkinModel): (context: RenderContext) => void {
  const { root } = new PlayerEntityModel(shape);
  const copies = LIMBS.map(([theirs, ours]) => {
    const part = root.getChild(ours);
    const [overlay] = part.children.values();
    return () => copyPose(skin[theirs], part, overlay as ModelPart);
  });
  return (context) => {
    for (let i = 0; i < copies.length; i++) copies[i]?.();
    root.render(context, SKIN);
  };
}

/**
 * Fires part events for a skinview3d player, at each of the viewer's frames. skinview3d still animates it; Twill draws
 * the body in that pose, with what listeners add, move or cancel.
 *
 * @param player - The `playerObject` of a `SkinViewer`.
 * @throws `INVALID_ARGUMENT` if `player` is something else, or `ALREADY_ATTACHED` if it fires model events already.
 * @example
 * import { SkinViewer } from 'skinview3d';
 *
 * declare const pictures: Record<string, ImageBitmap>;
 * const viewer = new SkinViewer({ skin: '/skin.png' });
 * const events = attachModelEvents(viewer.playerObject, { loadTexture: (id) => pictures[id] });
 * events.dispose(); // gives the drawing back to skinview3d
 */
export function attachModelEvents(
  player: { readonly skin: SkinObject },
  options: SkinViewOptions = {},
): SkinViewEvents {
  const skin = player?.skin;
  if (!skin?.head?.innerLayer) throw new TwillError('INVALID_ARGUMENT', "Pass a SkinViewer's playerObject");
  if (attached.has(skin)) throw new TwillError('ALREADY_ATTACHED', 'This player already fires model events');
  const { entity = new WorldlessPlayer(), loadTexture } = options;
  const TheirGroup = parentClass<typeof Group>(skin);
  const group = new TheirGroup();
  const meshes = new BufferMeshes(classesOf(skin.head.innerLayer as Mesh), group, new SkinMaterials(skin, loadTexture));
  const context = new RenderContext();
  const wide = createDraw(skin, 'wide');
  const slim = createDraw(skin, 'slim');

  group.name = 'model-events';
  group.scale.set(16, -16, -16);
  // The renderer calls this once a frame, after the animation and before it looks for meshes.
  const updateMatrixWorld = group.updateMatrixWorld.bind(group);
  group.updateMatrixWorld = (force) => {
    context.vertexConsumers.clear();
    context.withEntity(entity, skin.modelType === 'slim' ? slim : wide);
    meshes.update(context.vertexConsumers);
    updateMatrixWorld(force);
  };
  (skin as SkinObject & Group).add(group);

  // Taken off every camera layer and not made invisible, because `visible` is how users switch a skin's layers.
  const theirs = LIMBS.flatMap(([name]) => [skin[name].innerLayer.layers, skin[name].outerLayer.layers]);
  const before = theirs.map((layers) => ({ layers, mask: layers.mask }));
  for (const layers of theirs) layers.mask = 0;
  attached.add(skin);

  const registration = Scope.track('skinview3d player', entity.name ?? entity.type, () => {
    for (const { layers, mask } of before) layers.mask = mask;
    meshes.dispose();
    group.removeFromParent();
    attached.delete(skin);
  });
  return Object.assign(registration, { entity });
}
