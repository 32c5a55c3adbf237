import { Identifier } from '@twillmc/core';
import type { JsonNode } from '@twillmc/resources';
import type { TextureReference } from '../baking/model-baker.js';

/** A sprite that a model names. */
export interface Texture {
  readonly sprite: Identifier;
  readonly forceTranslucent: boolean;
  /** Where it is named, if that is in a file. */
  readonly node: JsonNode | undefined;
}

/** A value of `textures`: another variable, or a sprite. */
export type TextureValue = { readonly variable: string; readonly node: JsonNode | undefined } | Texture;

/** Reads a value of `textures`. */
export function readTexture(node: JsonNode): TextureValue {
  if (node.isObject) {
    return {
      sprite: node.get('sprite').identifier(),
      forceTranslucent: node.get('force_translucent').boolean(false),
      node,
    };
  }
  if (node.string().startsWith('#')) return { variable: node.string().slice(1), node };
  return { sprite: node.identifier(), forceTranslucent: false, node };
}

/** Reads what code gave as a texture. */
export function readTextureReference(reference: TextureReference): TextureValue {
  if (typeof reference !== 'string') return readTexture(reference);
  if (reference.startsWith('#')) return { variable: reference.slice(1), node: undefined };
  return { sprite: Identifier.parse(reference), forceTranslucent: false, node: undefined };
}

/** The variables that lead to a sprite. */
export function resolveTextures(values: ReadonlyMap<string, TextureValue>): Map<string, Texture> {
  const outcomes = new Map<string, Texture | undefined>();
  for (const start of values.keys()) {
    // Each name on the way is marked as leading nowhere, which ends a circle, and is corrected at the end.
    const trail: string[] = [];
    let value: TextureValue | undefined = { variable: start, node: undefined };
    while (value && 'variable' in value) {
      const name: string = value.variable;
      value = outcomes.has(name) ? outcomes.get(name) : values.get(name);
      if (!outcomes.has(name)) trail.push(name);
      outcomes.set(name, outcomes.get(name));
    }
    for (const name of trail) outcomes.set(name, value);
  }
  const textures = new Map<string, Texture>();
  for (const [name, texture] of outcomes) if (texture) textures.set(name, texture);
  return textures;
}
