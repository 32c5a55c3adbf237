import {
  DataTexture,
  DoubleSide,
  type Material,
  MeshBasicMaterial,
  NearestFilter,
  SRGBColorSpace,
  Texture,
  type WebGLProgramParametersWithUniforms,
} from 'three';
import type { TextureImage } from './texture-materials.js';

// The game's two fixed lights, with enough ambient light to match the sides of blocks. The game shades colours as they
// are stored, so the result is made linear for three.js.
const SHADING = `#include <color_vertex>
vec3 facing = normalize(mat3(modelMatrix) * normal);
float lit = max(0.0, dot(facing, vec3(0.162, 0.808, -0.566))) + max(0.0, dot(facing, vec3(-0.162, 0.808, 0.566)));
vColor.rgb = pow(vColor.rgb * min(1.0, 0.55 + 0.45 * lit), vec3(2.2));`;

function addShading(shader: WebGLProgramParametersWithUniforms): void {
  shader.vertexShader = shader.vertexShader.replace('#include <color_vertex>', SHADING);
}

/** A crisp texture whose v counts from the top, as a model's does. */
export function createEntityTexture(image: TextureImage): Texture {
  const texture = 'data' in image ? new DataTexture(image.data, image.width, image.height) : new Texture(image);
  texture.magFilter = texture.minFilter = NearestFilter;
  return Object.assign(texture, {
    flipY: false,
    generateMipmaps: false,
    colorSpace: SRGBColorSpace,
    needsUpdate: true,
  });
}

/** Shades by fixed directions, as the game does, and needs no lights in the scene. */
export function createEntityMaterial(map: Texture): Material {
  const blending = { transparent: true, alphaTest: 0.1, side: DoubleSide, forceSinglePass: true };
  const material = new MeshBasicMaterial({ map, vertexColors: true, ...blending });
  material.onBeforeCompile = addShading;
  return material;
}
