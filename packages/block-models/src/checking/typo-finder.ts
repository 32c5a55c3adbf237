import { Identifier, type Problem } from '@twillmc/core';
import { nearMiss } from '@twillmc/core/text';
import { type JsonNode, PackFileError, type ResourceManager } from '@twillmc/resources';
import { textureFileOf } from '../atlas/sprite-contents.js';
import { loaderNodeOf } from '../json/model-file.js';
import { modelFileOf } from '../json/model-library.js';
import type { AssumedFiles } from './assumed-files.js';

const FOLDERS = ['blockstates', 'models', 'textures'];
const KEYS = {
  blockState: ['variants', 'multipart'],
  part: ['when', 'apply'],
  variant: ['model', 'uvlock', 'weight'],
  model: ['parent', 'textures', 'elements', 'ambientocclusion', 'gui_light', 'display'],
  element: ['from', 'faces', 'rotation', 'shade', 'light_emission'],
  rotation: ['origin', 'axis', 'angle', 'rescale'],
  face: ['texture', 'uv', 'rotation', 'cullface', 'tintindex'],
};

/** The file of a model or texture by its name. */
type Locate = (name: Identifier) => Identifier;
type Problems = Generator<Problem>;

const membersOf = (node: JsonNode): JsonNode[] => (node.isObject ? node.entries().map(([, member]) => member) : []);
const itemsOf = (node: JsonNode): JsonNode[] => (Array.isArray(node.value) ? node.items() : [node]);
const objectsOf = (nodes: JsonNode[]): JsonNode[] => nodes.filter(({ isObject }) => isObject);

/**
 * The name that `word` is a typo of. Editors and mods have names of their own, such as `texture_size`, so few count.
 */
function meantBy(word: string, names: readonly string[]): string | undefined {
  const lower = word.toLowerCase();
  const maxLengthDifference = word.length > 3 ? 1 : 0;
  const alike = names.filter(
    (name) => name.startsWith(lower.slice(0, 3)) && Math.abs(name.length - word.length) <= maxLengthDifference,
  );
  return nearMiss(word, alike);
}

function* misspeltKeys(node: JsonNode, known: readonly string[]): Problems {
  if (!node.isObject) return;
  const absent = known.filter((key) => !node.get(key).exists);
  for (const [key, member] of node.entries()) {
    const meant = known.includes(key) ? undefined : meantBy(key, absent);
    if (meant) yield member.error(`is not read. Did you mean "${meant}"?`, 'UNKNOWN_KEY').problem;
  }
}

/** Finds what the game would silently ignore in one file of a pack. */
export class TypoFinder {
  readonly #manager: ResourceManager;
  readonly #assumed: AssumedFiles;
  readonly #id: Identifier;

  constructor(manager: ResourceManager, assumed: AssumedFiles, id: Identifier) {
    this.#assumed = assumed;
    this.#manager = manager;
    this.#id = id;
  }

  /** Misspelt folders and keys, and names that lack their namespace. */
  *find(): Problems {
    const resource = this.#manager.getResource(this.#id);
    const [folder = '', ...rest] = Identifier.path(this.#id).split('/');
    const meant = rest.length > 0 && !FOLDERS.includes(folder) ? meantBy(folder, FOLDERS) : undefined;
    if (meant) {
      yield {
        code: 'UNKNOWN_FOLDER',
        message: `Nothing reads the folder "${folder}". Did you mean "${meant}"?`,
        file: resource.file,
      };
    }
    if (!this.#id.endsWith('.json')) return;
    try {
      if (folder === 'blockstates') yield* this.#inBlockState(resource.json());
      if (folder === 'models') yield* this.#inModel(resource.json());
    } catch (error) {
      yield PackFileError.toProblem(error, resource.file);
    }
  }

  *#inBlockState(root: JsonNode): Problems {
    if (!root.isObject || root.get('neoforge:definition_type').exists) return;
    yield* misspeltKeys(root, KEYS.blockState);
    const parts = objectsOf(itemsOf(root.get('multipart')));
    for (const part of parts) yield* misspeltKeys(part, KEYS.part);
    const choices = [...membersOf(root.get('variants')), ...parts.map((part) => part.get('apply'))];
    for (const variant of objectsOf(choices.flatMap(itemsOf))) {
      if (variant.get('fabric:type').exists || variant.get('type').exists) continue;
      yield* misspeltKeys(variant, KEYS.variant);
      yield* this.#missingNamespace(variant.get('model'), modelFileOf);
    }
  }

  *#inModel(root: JsonNode): Problems {
    // A loader has keys of its own.
    if (!root.isObject || loaderNodeOf(root).exists) return;
    yield* misspeltKeys(root, KEYS.model);
    yield* this.#missingNamespace(root.get('parent'), modelFileOf);
    for (const texture of membersOf(root.get('textures'))) yield* this.#missingNamespace(texture, textureFileOf);
    for (const element of objectsOf(itemsOf(root.get('elements')))) {
      yield* misspeltKeys(element, KEYS.element);
      yield* misspeltKeys(element.get('rotation'), KEYS.rotation);
      for (const face of membersOf(element.get('faces'))) yield* misspeltKeys(face, KEYS.face);
    }
  }

  *#missingNamespace(node: JsonNode, locate: Locate): Problems {
    const { value } = node;
    const own = Identifier.tryParse(`${Identifier.namespace(this.#id)}:${value}`);
    if (typeof value !== 'string' || own === undefined || locate(own) === this.#id) return;
    const manager = this.#manager;
    if (!manager.containsResource(locate(own)) || manager.containsResource(locate(`minecraft:${value}`))) return;
    if (this.#assumed.mayMeanGames(own)) return;
    yield node.error(`has no namespace, so it means minecraft:${value}. Write that, or ${own}`, 'MISSING_NAMESPACE')
      .problem;
  }
}
