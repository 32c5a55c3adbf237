import { Identifier } from '@twillmc/core';
import { type JsonNode, PackFileError, type ResourceManager } from '@twillmc/resources';
import type { ModelReference } from '../baking/model-baker.js';
import { Pose } from '../baking/pose.js';
import { findLoader, isPlatform } from '../loaders/built-in-loaders.js';
import { RecordedDependencies } from '../loaders/dependencies.js';
import { readSubstitute } from '../loaders/substitute.js';
import { UnknownLoaders } from '../loaders/unknown-loaders.js';
import type { ProblemSink } from '../problem-sink.js';
import { jsonFileOf } from './file-names.js';
import { type ModelFile, readModelFile } from './model-file.js';
import type { LoadedGeometry, ResolvedModel } from './resolved-model.js';
import { resolveTextures } from './texture-values.js';

/** Options of a {@link ModelLibrary}. */
export interface ModelLibraryOptions {
  /** A model that it accepts counts as an empty one. */
  readonly needsNoFile?: (id: Identifier) => boolean;
  /** Gives the JSON to read in place of a model's file. */
  readonly modify?: (json: JsonNode | undefined, id: Identifier) => JsonNode | undefined;
}

interface LoadedFile extends ModelFile {
  readonly geometry: LoadedGeometry | undefined;
}

const MAX_PARENTS = 64;
const BUILT_IN = /^minecraft:builtin\/(generated|entity)$/;
// Mods build on these, which a stack of packs without the game's item models lacks.
const FLAT_ITEM =
  /^(minecraft:(builtin\/generated|item\/(generated|handheld(_rod)?))|(neo)?forge:item\/default(-tool)?)$/;

/** The file of a model. */
export function modelFileOf(id: Identifier): Identifier {
  return jsonFileOf('models', id);
}

function merged<Value>(
  files: readonly LoadedFile[],
  read: (file: LoadedFile) => ReadonlyMap<string, Value>,
): Map<string, Value> {
  const all = new Map<string, Value>();
  for (const file of files.toReversed()) read(file).forEach((value, name) => void all.set(name, value));
  return all;
}

function inherit(
  chain: Identifier[],
  files: readonly LoadedFile[],
  unreadParent: Identifier | undefined,
): ResolvedModel {
  const nearest = <Field extends keyof LoadedFile>(field: Field): LoadedFile[Field] | undefined =>
    files.find((file) => file[field] !== undefined)?.[field];
  const isFlat = unreadParent !== undefined && FLAT_ITEM.test(unreadParent);
  // Many loaders only add to the elements or layers of their model, which are a better substitute than a cube.
  const hasOwnShape = isFlat || Boolean(nearest('elements')?.length);
  const geometryOf = ({ geometry }: LoadedFile): LoadedGeometry | undefined =>
    geometry?.isSubstitute && hasOwnShape ? undefined : geometry;
  const source = files.find((file) => geometryOf(file) || file.elements?.length);
  const loader = source && geometryOf(source);
  const elements = loader ? undefined : nearest('elements');
  const transform = nearest('transform');
  return {
    id: chain[0] as Identifier,
    file: files[0]?.root.file,
    chain,
    unreadParent,
    elements: elements ?? [],
    loader,
    hasUnknownLoader: files.some(({ geometry }) => geometry?.isSubstitute),
    isGenerated: isFlat && !loader && !elements?.length,
    isBlank: !isFlat && !loader && !elements,
    ambientOcclusion: nearest('ambientOcclusion') ?? true,
    guiLight: nearest('guiLight') ?? (unreadParent ? 'front' : 'side'),
    layer: nearest('layer'),
    // Forge measures the origin of an OBJ model's transform from the centre of the block.
    transform:
      transform && loader?.id.endsWith(':obj')
        ? Pose.IDENTITY.about([0.5, 0.5, 0.5], (pose) => pose.multiply(transform))
        : transform,
    overrides: files[0]?.root.get('overrides'),
    visibility: merged(files, (file) => file.visibility),
    transforms: merged(files, (file) => file.display),
    textures: resolveTextures(merged(files, (file) => file.textures)),
  };
}

/** Reads model files once each, runs their loaders, and follows their parents. */
export class ModelLibrary {
  readonly unknownLoaders: UnknownLoaders;
  readonly #manager: ResourceManager;
  readonly #report: ProblemSink;
  readonly #options: ModelLibraryOptions;
  readonly #files = new Map<Identifier, LoadedFile | undefined>();
  /** By id, or for a model inside another file by its JSON. */
  readonly #resolved = new Map<unknown, ResolvedModel | undefined>();

  constructor(manager: ResourceManager, report: ProblemSink, options: ModelLibraryOptions = {}) {
    this.unknownLoaders = new UnknownLoaders(report);
    this.#manager = manager;
    this.#report = report;
    this.#options = options;
  }

  /** The model, or `undefined` after a report if it or a parent is absent or broken. `usedAt` names it. */
  resolve(id: Identifier, usedAt?: JsonNode): ResolvedModel | undefined {
    if (!this.#resolved.has(id)) this.#resolved.set(id, this.#follow(new Map(), { id, node: usedAt }));
    return this.#resolved.get(id);
  }

  /** Like `resolve`, for a model that may be written inside another file. */
  resolveReference(model: ModelReference): ResolvedModel | undefined {
    if (typeof model === 'string') return this.resolve(Identifier.parse(model));
    if (!model.isObject) return this.resolve(model.identifier(), model);
    if (!this.#resolved.has(model.value)) {
      const [, namespace = 'minecraft', path = ''] = /assets\/([^/]+)\/models\/(.*)\.json$/.exec(model.file) ?? [];
      // The name is for messages. No parent can have it, so no circle is seen where there is none.
      const id: Identifier = `${namespace}:${path} (a part)`;
      const file = this.#load(id, model.file, () => model);
      this.#resolved.set(model.value, file && this.#follow(new Map([[id, file]]), file.parent));
    }
    return this.#resolved.get(model.value);
  }

  #needsNoFile(id: Identifier): boolean {
    if (BUILT_IN.test(id) || this.#options.needsNoFile?.(id)) return true;
    return (FLAT_ITEM.test(id) || isPlatform(id)) && !this.#manager.containsResource(modelFileOf(id));
  }

  #follow(
    chain: Map<Identifier, LoadedFile>,
    start: { id: Identifier; node: JsonNode | undefined } | undefined,
  ): ResolvedModel | undefined {
    let next = start;
    while (next && !this.#needsNoFile(next.id)) {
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
    return inherit(next ? [...chain.keys(), next.id] : [...chain.keys()], [...chain.values()], next?.id);
  }

  #read(id: Identifier, usedAt: JsonNode | undefined): LoadedFile | undefined {
    if (this.#files.has(id)) return this.#files.get(id);
    const resource = this.#manager.tryGetResource(modelFileOf(id));
    const { modify = (json) => json } = this.#options;
    const file = this.#load(id, resource?.file ?? id, () => {
      const json = modify(resource?.json(), id);
      const message = `No pack has the model ${id} (${modelFileOf(id)})`;
      if (!json) this.#report({ code: 'MISSING_MODEL', message, id, file: usedAt?.file, line: usedAt?.line });
      return json;
    });
    this.#files.set(id, file);
    return file;
  }

  #load(id: Identifier, fileName: string, parse: () => JsonNode | undefined): LoadedFile | undefined {
    try {
      const json = parse();
      return json && this.#runLoader(id, readModelFile(json, this.#report));
    } catch (error) {
      this.#report(PackFileError.toProblem(error, fileName));
      return undefined;
    }
  }

  #runLoader(model: Identifier, file: ModelFile): LoadedFile | undefined {
    const { loader, root } = file;
    const read = loader && findLoader(loader.id);
    if (!loader || read === 'elements' || (!read && loader.isOptional)) return { ...file, geometry: undefined };
    if (!read) this.unknownLoaders.note(loader.id, loader.node, 'UnbakedModelDeserializer');
    const dependencies = new RecordedDependencies(this.#manager);
    const geometry = read ? read(root, dependencies) : readSubstitute(root, model, dependencies);
    if (!geometry) return undefined;
    const { id, node } = loader;
    return { ...file, geometry: { ...geometry, id, node, dependencies, isSubstitute: !read } };
  }
}
