import { Identifier, type Problem } from '@twillmc/core';
import { type JsonNode, PackFileError, type ResourceManager } from '@twillmc/resources';
import {
  type DisplayTransform,
  type ModelElement,
  type ModelFile,
  readModelFile,
  type TextureValue,
} from './model-file.js';

/** Where loading sends what is wrong. */
export type ProblemSink = (problem: Problem) => void;

/** What a texture variable comes to. */
export type Texture = Extract<TextureValue, { sprite: Identifier }>;

/** What a model says about its look as an item. */
export interface ItemDisplay {
  readonly guiLight: 'front' | 'side';
  /** By slot, such as `gui` or `head`. */
  readonly transforms: ReadonlyMap<string, DisplayTransform>;
}

/** A model with all that it inherits. */
export interface ResolvedModel extends ItemDisplay {
  readonly id: Identifier;
  readonly elements: readonly ModelElement[];
  readonly ambientOcclusion: boolean;
  /** Whether its parents end at one that has no file. */
  readonly hasUnreadParent: boolean;
  /** The variables that lead to a sprite. */
  readonly textures: ReadonlyMap<string, Texture>;
}

const MAX_PARENTS = 64;
const BUILT_IN = /^minecraft:builtin\/(generated|entity)$/;

/** The file of a model. */
export function modelFileOf(id: Identifier): Identifier {
  return `${Identifier.namespace(id)}:models/${Identifier.path(id)}.json`;
}

function resolveTextures(values: ReadonlyMap<string, TextureValue>): Map<string, Texture> {
  const outcomes = new Map<string, Texture | undefined>();
  for (const start of values.keys()) {
    // Each name on the way is marked as leading nowhere, which ends a circle, and is corrected at the end.
    const trail: string[] = [];
    let value: TextureValue | undefined = { variable: start };
    while (value && 'variable' in value) {
      const name: string = value.variable;
      value = outcomes.has(name) ? outcomes.get(name) : values.get(name);
      if (!outcomes.has(name)) trail.push(name);
      outcomes.set(name, outcomes.get(name));
    }
    for (const name of trail) outcomes.set(name, value);
  }
  return new Map([...outcomes].filter((entry): entry is [string, Texture] => entry[1] !== undefined));
}

/** Reads model files once each, and follows their parents. */
export class ModelLibrary {
  readonly #manager: ResourceManager;
  readonly #report: ProblemSink;
  readonly #needsNoFile: (id: Identifier) => boolean;
  readonly #files = new Map<Identifier, ModelFile | undefined>();
  readonly #resolved = new Map<Identifier, ResolvedModel | undefined>();

  /** A model that `needsNoFile` accepts counts as an empty one. */
  constructor(manager: ResourceManager, report: ProblemSink, needsNoFile: (id: Identifier) => boolean = () => false) {
    this.#needsNoFile = needsNoFile;
    this.#manager = manager;
    this.#report = report;
  }

  /** The model, or `undefined` after a report if it or a parent is absent or broken. `usedAt` names it. */
  resolve(id: Identifier, usedAt?: JsonNode): ResolvedModel | undefined {
    if (!this.#resolved.has(id)) this.#resolved.set(id, this.#resolve(id, usedAt));
    return this.#resolved.get(id);
  }

  #resolve(id: Identifier, usedAt: JsonNode | undefined): ResolvedModel | undefined {
    const chain = new Map<Identifier, ModelFile>();
    let next: { id: Identifier; node: JsonNode | undefined } | undefined = { id, node: usedAt };
    while (next && !BUILT_IN.test(next.id) && !this.#needsNoFile(next.id)) {
      if (chain.has(next.id) || chain.size > MAX_PARENTS) {
        const fault = chain.has(next.id)
          ? `leads in a circle, back to ${next.id}`
          : `makes more than ${MAX_PARENTS} parents`;
        this.#report((next.node as JsonNode).error(fault, 'INVALID_MODEL').problem);
        // Every model that reaches the circle now stops there, without another report.
        if (chain.has(next.id)) this.#files.set(next.id, undefined);
        return undefined;
      }
      const file = this.#read(next.id, next.node);
      if (!file) return undefined;
      chain.set(next.id, file);
      next = file.parent;
    }
    const files = [...chain.values()];
    const nearest = <Field extends keyof ModelFile>(field: Field): ModelFile[Field] | undefined =>
      files.find((file) => file[field] !== undefined)?.[field];
    const parentsFirst = files.toReversed();
    return {
      id,
      hasUnreadParent: next !== undefined,
      elements: nearest('elements') ?? [],
      ambientOcclusion: nearest('ambientOcclusion') ?? true,
      guiLight: nearest('guiLight') ?? (next ? 'front' : 'side'),
      transforms: new Map(parentsFirst.flatMap(({ display }) => [...display])),
      textures: resolveTextures(new Map(parentsFirst.flatMap(({ textures }) => [...textures]))),
    };
  }

  #read(id: Identifier, usedAt: JsonNode | undefined): ModelFile | undefined {
    if (this.#files.has(id)) return this.#files.get(id);
    this.#files.set(id, undefined);
    const resource = this.#manager.tryGetResource(modelFileOf(id));
    if (!resource) {
      const message = `No pack has the model ${id} (${modelFileOf(id)})`;
      this.#report({ code: 'MISSING_MODEL', message, id, file: usedAt?.file, line: usedAt?.line });
      return undefined;
    }
    try {
      this.#files.set(id, readModelFile(resource.json()));
    } catch (error) {
      this.#report(PackFileError.toProblem(error, resource.file));
    }
    return this.#files.get(id);
  }
}

/** The textures that a model shows. A face whose variable leads nowhere is reported, once for each variable. */
export function usedTextures(model: ResolvedModel, report: ProblemSink): Set<Texture> {
  const used = new Set<Texture>();
  const seen = new Set<string>();
  const particle = model.textures.get('particle');
  if (particle) used.add(particle);
  for (const { texture: name, node } of model.elements.flatMap(({ faces }) => faces)) {
    const texture = model.textures.get(name);
    if (texture) used.add(texture);
    else if (!seen.has(name)) {
      const fault = `is ${JSON.stringify(`#${name}`)}, but the "textures" of ${model.id} and its parents give no texture for that`;
      report({ ...node.get('texture').error(fault, 'UNRESOLVED_TEXTURE').problem, id: model.id });
    }
    seen.add(name);
  }
  return used;
}
