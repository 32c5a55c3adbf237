import { Identifier, type Problem, report, TwillError } from '@twillmc/core';
import { matching } from './filter-pattern.js';
import { gameFormatOf } from './game-format.js';
import { LIMITS } from './limits.js';
import { type PackFormat, toFormat } from './pack-format.js';
import type { PackFilterEntry } from './pack-metadata.js';
import { Resource } from './resource.js';
import { METADATA_FILE, ResourcePack } from './resource-pack.js';

/** Options of a {@link ResourceManager}. */
export interface ResourceManagerOptions {
  /** The game's pack format, which selects overlays. Default: that of a client jar among the packs, or else 84. */
  readonly format?: PackFormat | number;
  /** Takes the problems of the packs. Default: each pack's are reported once, however often it is used. */
  readonly onProblem?: (problem: Problem) => void;
}

const reportedPacks = /* @__PURE__ */ new WeakSet<ResourcePack>();

/** A pack above the packs that are nested in it. */
function withNested(pack: ResourcePack): ResourcePack[] {
  return [...pack.nested.flatMap(withNested), pack];
}

// As in the game, the two halves need not match in the same entry.
function hides(filter: readonly PackFilterEntry[], id: Identifier): boolean {
  return (
    filter.some(({ namespace }) => namespace?.test(Identifier.namespace(id)) ?? true) &&
    filter.some(({ path }) => path?.test(Identifier.path(id)) ?? true)
  );
}

/**
 * A stack of packs, lowest priority first. It never changes: a reload makes a new one.
 *
 * @example
 * const manager = new ResourceManager([await openPack('1.21.4.jar'), await openPack('my-pack')]);
 * const stone = manager.getResource('minecraft:textures/block/stone.png').image();
 */
export class ResourceManager {
  /** The game's pack format. */
  readonly format: PackFormat;
  readonly #packs: readonly ResourcePack[];
  /** The packs with those that are nested in them. */
  readonly #stack: readonly ResourcePack[];
  readonly #resources = new Map<Identifier, Resource[]>();

  /**
   * @param packs - Lowest priority first, so a client jar comes first.
   * @throws `INVALID_ARGUMENT` if `packs` is not a list of opened packs, or `format` is not a pack format.
   */
  constructor(packs: Iterable<ResourcePack> = [], { format, onProblem }: ResourceManagerOptions = {}) {
    if (typeof packs?.[Symbol.iterator] !== 'function')
      throw new TwillError('INVALID_ARGUMENT', 'A resource manager takes a list of packs, such as [pack]');
    this.#packs = [...packs];
    if (!this.#packs.every((pack) => pack instanceof ResourcePack))
      throw new TwillError('INVALID_ARGUMENT', 'A resource manager takes opened packs. Is an await missing?');
    this.format = toFormat(format === undefined ? this.#packs.map(gameFormatOf).find(Boolean) : format);
    this.#stack = this.#packs.flatMap(withNested);
    const reportProblem = onProblem ?? report;
    for (const pack of this.#stack) {
      if (onProblem || !reportedPacks.has(pack)) {
        for (const problem of pack.problems) reportProblem(problem);
      }
      if (!onProblem) reportedPacks.add(pack);
      if (pack.metadata.filter.length > 0) this.#applyFilter(pack, reportProblem);
      this.#add(pack);
    }
  }

  /** The namespaces that the packs offer. */
  getAllNamespaces(): Set<string> {
    return new Set([...this.#resources.keys()].map(Identifier.namespace).sort());
  }

  /**
   * Returns the file of the highest pack that has it.
   *
   * @param id - The namespace, and the path below `assets/<namespace>/` with its extension.
   * @throws `RESOURCE_NOT_FOUND` if no pack has the file, or `INVALID_IDENTIFIER`.
   */
  getResource(id: Identifier): Resource {
    return this.getAllResources(id).at(-1) as Resource;
  }

  /**
   * Like `getResource`, but returns `undefined` if no pack has the file.
   *
   * @throws `INVALID_IDENTIFIER` if `id` is not an identifier.
   */
  tryGetResource(id: Identifier): Resource | undefined {
    return this.#lookUp(id)?.at(-1);
  }

  /** Whether any pack has a file for `id`. */
  containsResource(id: Identifier): boolean {
    return this.#lookUp(id) !== undefined;
  }

  /**
   * Returns every pack's file for `id`, lowest first, for files that packs add to.
   *
   * @throws `RESOURCE_NOT_FOUND` if no pack has the file, or `INVALID_IDENTIFIER`.
   * @example
   * declare const manager: ResourceManager;
   * const splashes = manager.getAllResources('demo:splashes.txt').flatMap((file) => file.text().split('\n'));
   */
  getAllResources(id: Identifier): Resource[] {
    const found = this.#lookUp(id);
    if (found) return [...found];
    const packs = this.#packs.map(({ name }) => name).join(', ') || 'none are loaded';
    throw new TwillError('RESOURCE_NOT_FOUND', `No resource pack has ${id} (${packs})`);
  }

  /** The `.mcmeta` file of a resource, which counts only from the resource's own pack or a higher one. */
  getMetadata(resource: Resource): Resource | undefined {
    const metadata = this.tryGetResource(`${resource.id}.mcmeta`);
    const rank = ({ pack }: Resource): number => this.#stack.lastIndexOf(pack);
    return metadata && rank(metadata) >= rank(resource) ? metadata : undefined;
  }

  /**
   * Returns the ids of the files below a folder, in all namespaces. They are sorted, and each is listed once. `.mcmeta`
   * files are not listed.
   *
   * @param startingPath - A folder below `assets/<namespace>/`.
   * @param pathPredicate - Gets the whole path of each id, without the namespace.
   * @example
   * declare const manager: ResourceManager;
   * const models = manager.findResources('models/block', (path) => path.endsWith('.json'));
   */
  findResources(startingPath: string, pathPredicate: (path: string) => boolean = () => true): Identifier[] {
    const folder = startingPath === '' || startingPath.endsWith('/') ? startingPath : `${startingPath}/`;
    const matches = (id: Identifier): boolean =>
      id.startsWith(folder, id.indexOf(':') + 1) && !id.endsWith('.mcmeta') && pathPredicate(Identifier.path(id));
    return [...this.#resources.keys()].filter(matches).sort(Identifier.compare);
  }

  /** The packs, lowest priority first. */
  streamResourcePacks(): IterableIterator<ResourcePack> {
    return this.#packs.values();
  }

  #lookUp(id: Identifier): Resource[] | undefined {
    return this.#resources.get(id) ?? this.#resources.get(Identifier.parse(id));
  }

  #applyFilter(pack: ResourcePack, onProblem: (problem: Problem) => void): void {
    const hidden: Identifier[] = [];
    matching.work = 0;
    for (const id of this.#resources.keys()) {
      if (hides(pack.metadata.filter, id)) hidden.push(id);
      if (matching.work <= LIMITS.filterWork) continue;
      const message = `The filter is left out: it takes too long to match against ${this.#resources.size} files`;
      onProblem({ code: 'LIMIT_EXCEEDED', message, file: pack.describe(METADATA_FILE) });
      return;
    }
    for (const id of hidden) this.#resources.delete(id);
  }

  #add(pack: ResourcePack): void {
    pack.resourcesAt(this.format).forEach((path, id) => {
      const resource = new Resource(id, pack, path);
      const lower = this.#resources.get(id);
      if (lower) lower.push(resource);
      else this.#resources.set(id, [resource]);
    });
  }
}
