// biome-ignore-all lint/style/noNonNullAssertion: a face has four corners of three numbers
import type { QuadEmitter } from '@twillmc/mesh';
import type { JsonNode, Resource, ResourceManager } from '@twillmc/resources';
import type { AtlasSprite } from '../atlas/atlas-sprite.js';
import { MISSING_SPRITE } from '../atlas/sprite-contents.js';
import { facingOf, isOnSide, paint, setMinimumLight } from '../baking/move-quads.js';
import { firstOf, optional } from '../json/json-values.js';
import { loaderNodeOf } from '../json/model-file.js';
import type { Geometry } from '../json/resolved-model.js';
import type { ModelDependencies } from './dependencies.js';
import { type ObjFace, readObjFile } from './obj-file.js';

interface ObjSettings {
  readonly flipV: boolean;
  readonly automaticCulling: boolean;
  readonly shadeQuads: boolean;
  readonly emissiveAmbient: boolean;
  readonly tintIndex: number;
}

/** For a face without texture coordinates. */
const WHOLE_SPRITE = [
  [0, 0],
  [0, 1],
  [1, 1],
  [1, 0],
];

function fileAt(node: JsonNode, manager: ResourceManager): Resource {
  const resource = manager.tryGetResource(node.identifier());
  if (resource) return resource;
  throw node.error(
    `is ${node.identifier()}, which no pack has. Write it as demo:models/block/gear.obj`,
    'MISSING_MODEL',
  );
}

function readSettings(json: JsonNode): ObjSettings {
  const platform = loaderNodeOf(json).identifier().split(':')[0];
  // Porting Lib had camel case before 1.21, and flipped by default.
  const isOldPort = platform === 'porting_lib' && !json.get('flip_v').exists;
  return {
    flipV: firstOf(json, 'flip_v', 'flipV', 'flip-v').boolean(isOldPort),
    automaticCulling: firstOf(json, 'automatic_culling', 'automaticCulling', 'detectCullableFaces').boolean(true),
    shadeQuads: firstOf(json, 'shade_quads', 'shadeQuads', 'diffuseLighting').boolean(true),
    emissiveAmbient: firstOf(json, 'emissive_ambient', 'emissiveAmbient', 'ambientToFullbright').boolean(true),
    tintIndex: platform === 'neoforge' ? -1 : 0,
  };
}

function emitFace(
  emitter: QuadEmitter,
  { vertices, material }: ObjFace,
  sprite: AtlasSprite,
  settings: ObjSettings,
): void {
  for (const [index, { pos, uv = WHOLE_SPRITE[index]!, normal }] of vertices.entries()) {
    emitter.pos(index, pos[0]!, pos[1]!, pos[2]!);
    emitter.uv(index, sprite.getFrameU(uv[0]!), sprite.getFrameV(settings.flipV ? 1 - uv[1]! : uv[1]!));
    const length = normal ? Math.hypot(...normal) : 0;
    if (normal && length > 0) emitter.normal(index, normal[0]! / length, normal[1]! / length, normal[2]! / length);
  }
  const light = settings.emissiveAmbient ? material.light : 0;
  const facing = facingOf(emitter);
  paint(emitter, material.color);
  setMinimumLight(emitter, light, light);
  emitter
    .cullFace(settings.automaticCulling && isOnSide(emitter, facing) ? facing : undefined)
    .nominalFace(facing)
    .tintIndex(material.tintIndex ?? settings.tintIndex)
    .diffuseShade(settings.shadeQuads && light === 0)
    .shadeMode('vanilla')
    .emit();
}

/** A Wavefront OBJ file with its materials. */
export function readObjGeometry(json: JsonNode, { resourceManager, addSprite }: ModelDependencies): Geometry {
  const settings = readSettings(json);
  const override = optional(firstOf(json, 'mtl_override', 'mtlOverride', 'materialLibraryOverride'), (node) =>
    fileAt(node, resourceManager),
  );
  const faces = readObjFile(fileAt(json.get('model'), resourceManager), resourceManager, override);
  for (const texture of new Set(faces.map(({ material }) => material.texture))) if (texture) addSprite(texture);
  return {
    bake(emitter, baker) {
      for (const face of faces) {
        if (face.parts.every(baker.isVisible))
          emitFace(emitter, face, baker.getSprite(face.material.texture ?? MISSING_SPRITE), settings);
      }
      return true;
    },
  };
}
