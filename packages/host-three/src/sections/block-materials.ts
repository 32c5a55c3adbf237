import type { SpriteAtlas } from '@twillmc/block-models';
import {
  DataTexture,
  NearestFilter,
  NearestMipmapLinearFilter,
  ShaderMaterial,
  UniformsLib,
  UniformsUtils,
} from 'three';

/** The passes, in the order they are drawn. */
export const LAYERS = ['solid', 'cutout', 'translucent'] as const;

/** One of the passes. */
export type Layer = (typeof LAYERS)[number];

const VERTEX_SHADER = `
#include <common>
#include <fog_pars_vertex>
#include <logdepthbuf_pars_vertex>
attribute vec4 tint;
attribute vec2 light;
uniform float daylight;
centroid out vec2 atlasUv;
centroid out vec4 shade;

float brightness(float level) {
  return level / (4.0 - 3.0 * level);
}

void main() {
  vec2 level = light / 240.0;
  vec3 lit = brightness(level.y) * daylight + brightness(level.x) * vec3(1.0, 0.9, 0.7);
  shade = tint * vec4(sqrt(clamp(lit, 0.01, 1.0)), 1.0);
  atlasUv = uv;
  vec4 mvPosition = modelViewMatrix * vec4(position, 1.0);
  gl_Position = projectionMatrix * mvPosition;
  #include <logdepthbuf_vertex>
  #include <fog_vertex>
}`;

const FRAGMENT_SHADER = `
#include <fog_pars_fragment>
#include <logdepthbuf_pars_fragment>
uniform sampler2D atlas;
uniform float deepestMipmap;
uniform float leastAlpha;
uniform float alphaFloor;
centroid in vec2 atlasUv;
centroid in vec4 shade;

void main() {
  vec2 texel = atlasUv * vec2(textureSize(atlas, 0));
  float mipmap = log2(max(min(length(dFdx(texel)), length(dFdy(texel))), 1.0));
  vec4 color = textureLod(atlas, atlasUv, min(mipmap, deepestMipmap)) * shade;
  #ifdef HAS_HOLES
  if (color.a < leastAlpha) discard;
  #endif
  // The game multiplies colours as they are stored, so they become linear only now.
  gl_FragColor = sRGBTransferEOTF(vec4(color.rgb, max(color.a, alphaFloor)));
  #include <logdepthbuf_fragment>
  #include <colorspace_fragment>
  #include <fog_fragment>
}`;

function createMaterial(layer: Layer, atlas: DataTexture, daylight: { value: number }): ShaderMaterial {
  const isBlended = layer === 'translucent';
  return new ShaderMaterial({
    name: `twill-${layer}`,
    vertexShader: VERTEX_SHADER,
    fragmentShader: FRAGMENT_SHADER,
    defines: layer === 'solid' ? {} : { HAS_HOLES: 1 },
    uniforms: {
      ...UniformsUtils.clone(UniformsLib.fog),
      atlas: { value: atlas },
      daylight,
      // The atlas's gutters are wide enough for two levels. Thin cutouts, such as stems, would fade away in them.
      deepestMipmap: { value: layer === 'cutout' ? 0 : 2 },
      leastAlpha: { value: isBlended ? 0.004 : 0.5 },
      alphaFloor: { value: isBlended ? 0 : 1 },
    },
    transparent: isBlended,
    fog: true,
  });
}

/** The texture of one atlas, and a material for each layer. */
export class BlockMaterials {
  readonly layers: Readonly<Record<Layer, ShaderMaterial>>;
  readonly #atlas: SpriteAtlas;
  readonly #texture: DataTexture;
  #tick: number | undefined;

  constructor(atlas: SpriteAtlas, daylight: { value: number }) {
    this.#atlas = atlas;
    this.#texture = Object.assign(new DataTexture(atlas.data, atlas.width, atlas.height), {
      magFilter: NearestFilter,
      minFilter: NearestMipmapLinearFilter,
      generateMipmaps: true,
      needsUpdate: true,
    });
    const material = (layer: Layer): ShaderMaterial => createMaterial(layer, this.#texture, daylight);
    this.layers = { solid: material('solid'), cutout: material('cutout'), translucent: material('translucent') };
  }

  /** Shows the animations as they are at a game tick, and returns whether any changed. */
  setTime(tick: number): boolean {
    if (tick === this.#tick) return false;
    this.#tick = tick;
    const hasChanged = this.#atlas.setTime(tick).length > 0;
    if (hasChanged) this.#texture.needsUpdate = true;
    return hasChanged;
  }

  /** Frees what the GPU holds. */
  dispose(): void {
    this.#texture.dispose();
    for (const layer of LAYERS) this.layers[layer].dispose();
  }
}
