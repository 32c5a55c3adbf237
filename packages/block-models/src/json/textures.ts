import type { ProblemSink } from '../problem-sink.js';
import type { ResolvedModel } from './resolved-model.js';
import type { Texture, TextureValue } from './texture-values.js';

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
  for (const value of model.loader?.dependencies.textures ?? []) shown.add(textureOf(value, model, report));
  for (const { faces } of model.elements) {
    for (const { texture: variable, node } of faces)
      shown.add(model.textures.get(variable) ?? textureOf({ variable, node: node.get('texture') }, model, report));
  }
  shown.delete(undefined);
  return shown as Set<Texture>;
}
