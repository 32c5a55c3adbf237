import { Identifier } from '@twillmc/core';
import type { JsonNode } from '@twillmc/resources';
import type { TextureReference } from '../baking/model-baker.js';
import type { ProblemSink, ResolvedModel } from './model-library.js';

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

const reportedVariables = /* @__PURE__ */ new WeakMap<ResolvedModel, Set<string>>();

/** What a value comes to in a model. A variable that leads nowhere is reported, once for each model. */
export function textureOf(
  value: TextureValue,
  model: ResolvedModel | undefined,
  report: ProblemSink,
): Texture | undefined {
  if (!('variable' in value)) return value;
  const { variable, node } = value;
  const texture = model?.textures.get(variable);
  if (texture || !model || reportedVariables.get(model)?.has(variable)) return texture;
  reportedVariables.set(model, (reportedVariables.get(model) ?? new Set()).add(variable));
  const name = JSON.stringify(`#${variable}`);
  const fault = `is ${name}, but the "textures" of ${model.id} and its parents give no texture for that`;
  const problem = node?.error(fault).problem ?? { message: `A texture ${fault}`, file: model.file };
  report({ ...problem, code: 'UNRESOLVED_TEXTURE', id: model.id });
  return undefined;
}

/** The textures `layer0`, `layer1` and so on, up to the first gap. */
export function layersOf(model: ResolvedModel, limit: number): Texture[] {
  const layers: Texture[] = [];
  while (layers.length < limit) {
    const texture = model.textures.get(`layer${layers.length}`);
    if (!texture) break;
    layers.push(texture);
  }
  return layers;
}

/** How many layers a generated item can have. */
export const GENERATED_LAYERS = 5;

/** The textures that a model itself is certain to show, without its particle. */
export function shownTextures(model: ResolvedModel, report: ProblemSink): Set<Texture> {
  const shown = new Set<Texture | undefined>(model.isGenerated ? layersOf(model, GENERATED_LAYERS) : []);
  for (const value of model.loader?.needs.textures ?? []) shown.add(textureOf(value, model, report));
  for (const { faces } of model.elements) {
    for (const { texture: variable, node } of faces)
      shown.add(model.textures.get(variable) ?? textureOf({ variable, node: node.get('texture') }, model, report));
  }
  shown.delete(undefined);
  return shown as Set<Texture>;
}
