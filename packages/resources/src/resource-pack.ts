import { Identifier, type Problem, TwillError } from '@twillmc/core';
import { zipSync } from 'fflate';
import { JsonNode } from './json-node.js';
import { checkEntryCount, checkSize, LIMITS } from './limits.js';
import { isNestedJar, NestingBudget } from './nested-jars.js';
import { PackFileError } from './pack-file-error.js';
import { type FileContent, memoryFiles, type PackFiles } from './pack-files.js';
import { PackFormat, toFormat } from './pack-format.js';
import { NO_METADATA, type PackMetadata, readPackMetadata } from './pack-metadata.js';
import { findPackRoot, isClutter, isPackRoot } from './pack-root.js';
import { RESOURCE_TYPES, type ResourceType } from './resource-type.js';
import { zipFiles } from './zip-files.js';

// So that equal packs give equal zips.
const FIXED_TIME = '2000-01-02';
// Biomes are data, but they hold the colours of grass, leaves and water.
const BIOME_FILE = /^data\/[^/]+\/worldgen\/biome\/.+\.json$/;
// What authors leave among their resources, and the game has no use for under any name.
const NOTES_AND_SOURCES =
  /\.(md|html?|pdf|bbmodel|blend\d?|psd|xcf|pdn|kra|ase|aseprite|bak)$|\/(readme|licen[cs]e|credits|notice|changelog)[^/]*$/i;

/** How deep each nested jar is, and the budget that it shares with the others in its pack. */
const nestings = /* @__PURE__ */ new WeakMap<PackFiles, { depth: number; budget: NestingBudget }>();

/** How a pack's formats compare with the game's. A pack loads whichever it is. */
export type PackCompatibility = 'compatible' | 'too_old' | 'too_new';

/** The file that describes a pack. */
export const METADATA_FILE = 'pack.mcmeta';
/** The file in which a client jar states its version. */
export const VERSION_FILE = 'version.json';

/**
 * One resource pack or data pack. Its list of files is fixed when it is opened, and only listed files can be read.
 *
 * @example
 * const pack = await openPack('my-pack.zip');
 * console.log(pack.metadata.description, pack.getCompatibility(46));
 */
export class ResourcePack {
  /** What messages call it. */
  readonly name: string;
  readonly metadata: PackMetadata;
  /** What was skipped on opening: wrong parts of `pack.mcmeta`, and files whose names are not identifiers. */
  readonly problems: readonly Problem[];
  /** The packs of the jars that a mod's jar includes. A resource manager puts them just below it. */
  readonly nested: readonly ResourcePack[];
  readonly #type: ResourceType;
  readonly #files: PackFiles;
  readonly #root: string;
  readonly #paths: ReadonlySet<string>;
  /** Paths by id, under the folder of their overlay, or under "" for the base. */
  readonly #layers = new Map<string, Map<Identifier, string>>();

  /**
   * Opens a pack from any source of files.
   *
   * @param name - What messages call the pack.
   * @param problems - What went wrong while listing the files, to be included in `problems`.
   * @param type - Default: `client_resources`, which reads `assets/`. `server_data` reads `data/`.
   * @throws `NOT_A_PACK` if there is no `pack.mcmeta` and no `assets/` (or `data/`) folder, or `LIMIT_EXCEEDED`.
   * @example
   * declare const files: Map<string, Uint8Array>;
   * const pack = new ResourcePack('cache', { paths: [...files.keys()], read: (path) => files.get(path)! });
   */
  constructor(
    name: string,
    files: PackFiles,
    problems: readonly Problem[] = [],
    type: ResourceType = 'client_resources',
  ) {
    checkEntryCount(name, files.paths.length);
    const paths = files.paths.filter((path) => !isClutter(path)).sort();
    const root = findPackRoot(paths, name, type);
    const found = [...problems];
    this.name = name;
    this.#type = type;
    this.#files = files;
    this.#root = root;
    this.#paths = new Set(
      root === '' ? paths : paths.filter((path) => path.startsWith(root)).map((path) => path.slice(root.length)),
    );
    this.metadata = this.#readMetadata(found);
    for (const directory of ['', ...this.metadata.overlays.map((overlay) => overlay.directory)]) {
      this.#layers.set(directory, new Map());
    }
    const { folder } = RESOURCE_TYPES[type];
    const mentionsFolder = new RegExp(`${folder}/`, 'i');
    // Captures the overlay's directory if there is one, the folder, the namespace and the rest of the path.
    const layout = new RegExp(`^(?:([^/]+)/)??(${folder})/([^/]*)/(.*)$`, 'is');
    // Most of a jar is classes and files of the other type.
    for (const path of this.#paths) if (mentionsFolder.test(path)) this.#index(path, layout, found);
    this.nested = this.#openNested(found);
    this.problems = found;
  }

  /**
   * Makes a pack in memory.
   *
   * @param name - What messages call the pack.
   * @param files - Bytes, text or a JSON value for each path from the pack's root.
   * @param type - Default: `client_resources`, which reads `assets/`. `server_data` reads `data/`.
   * @throws `NOT_A_PACK` if there is no `pack.mcmeta` and no `assets/` (or `data/`) folder, or `LIMIT_EXCEEDED`.
   * @example
   * const pack = ResourcePack.fromFiles('demo', { 'assets/demo/wind.json': { speed: 3 } });
   */
  static fromFiles(name: string, files: Readonly<Record<string, FileContent>>, type?: ResourceType): ResourcePack {
    return new ResourcePack(name, memoryFiles(files), [], type);
  }

  /**
   * Opens the bytes of a zip, a client jar or a mod's jar.
   *
   * @param name - What messages call the pack.
   * @param type - Default: `client_resources`, which reads `assets/`. `server_data` reads `data/`.
   * @throws `INVALID_ZIP` if the archive is damaged, `NOT_A_PACK` if it holds no pack, or `LIMIT_EXCEEDED`.
   * @example
   * const response = await fetch('/my-pack.zip');
   * const pack = ResourcePack.fromZip('my-pack.zip', new Uint8Array(await response.arrayBuffer()));
   */
  static fromZip(name: string, bytes: Uint8Array, type?: ResourceType): ResourcePack {
    return new ResourcePack(name, zipFiles(bytes, name), [], type);
  }

  /**
   * Opens a zip or jar that the user picked or dropped.
   *
   * @throws `INVALID_ZIP`, `NOT_A_PACK` or `LIMIT_EXCEEDED`, as `fromZip` does.
   * @example
   * declare const input: HTMLInputElement;
   * const packs = await Promise.all([...(input.files ?? [])].map((file) => ResourcePack.fromFile(file)));
   */
  static async fromFile(file: Pick<File, 'name' | 'size' | 'arrayBuffer'>): Promise<ResourcePack> {
    checkSize(file.name, file.size, LIMITS.archiveBytes);
    return ResourcePack.fromZip(file.name, new Uint8Array(await file.arrayBuffer()));
  }

  /** Every file, as a path from the pack's root. */
  get paths(): string[] {
    return [...this.#paths];
  }

  /** Whether it has a file, such as `pack.png`. */
  has(path: string): boolean {
    return this.#paths.has(path);
  }

  /**
   * Returns the content of a file.
   *
   * @param path - From the pack's root, such as `pack.png`.
   * @throws `RESOURCE_NOT_FOUND` if the pack has no such file, `INVALID_ZIP` if it cannot be unpacked, or
   * `LIMIT_EXCEEDED`.
   */
  read(path: string): Uint8Array {
    if (!this.has(path)) throw new TwillError('RESOURCE_NOT_FOUND', `${this.name} has no file ${path}`);
    const bytes = this.#files.read(this.#root + path);
    checkSize(this.describe(path), bytes.length, LIMITS.fileBytes);
    return bytes;
  }

  /** A file as messages name it. */
  describe(path: string): string {
    return `${this.name}/${this.#root}${path}`;
  }

  /**
   * The path of each resource in a game of this format, with the overlays applied.
   *
   * @param format - The game's pack format. Default: 84.
   */
  resourcesAt(format?: PackFormat | number): Map<Identifier, string> {
    const active = this.metadata.overlays.filter(({ formats }) => PackFormat.isWithin(toFormat(format), formats));
    const directories = ['', ...active.map(({ directory }) => directory)];
    const resources = new Map<Identifier, string>();
    for (const directory of directories)
      this.#layers.get(directory)?.forEach((path, id) => void resources.set(id, path));
    return resources;
  }

  /**
   * Whether it was made for a game of this format. A pack that names no formats fits all.
   *
   * @param format - The game's pack format. Default: 84.
   */
  getCompatibility(format?: PackFormat | number): PackCompatibility {
    const { formats } = this.metadata;
    if (!formats || PackFormat.isWithin(toFormat(format), formats)) return 'compatible';
    return PackFormat.compare(formats.max, toFormat(format)) < 0 ? 'too_old' : 'too_new';
  }

  /**
   * Returns the pack as an uncompressed zip, with its metadata, resources, biomes and nested packs, and without a jar's
   * classes.
   *
   * @throws What `read` throws, if a file cannot be read.
   * @example
   * const zip = ResourcePack.fromFiles('demo', { 'assets/demo/wind.json': { speed: 3 } }).toZip();
   */
  toZip(): Uint8Array {
    const resources = [...this.#layers.values()].flatMap((layer) => [...layer.values()]);
    const biomes = this.paths.filter((path) => BIOME_FILE.test(path));
    const paths = [METADATA_FILE, 'pack.png', VERSION_FILE, ...resources, ...biomes].filter((path) => this.has(path));
    const files = Object.fromEntries(paths.map((path) => [path, this.read(path)]));
    for (const pack of this.nested) files[pack.name.slice(this.describe('').length)] = pack.toZip();
    return zipSync(files, { level: 0, mtime: FIXED_TIME });
  }

  #openNested(problems: Problem[]): ResourcePack[] {
    const { depth, budget } = nestings.get(this.#files) ?? { depth: 1, budget: new NestingBudget() };
    const packs: ResourcePack[] = [];
    for (const path of this.paths.filter(isNestedJar)) {
      if (budget.isSpent) break;
      const name = this.describe(path);
      try {
        budget.addJar(depth);
        const bytes = this.read(path);
        const files = zipFiles(bytes, name);
        budget.addContent(bytes.length, files.paths.length);
        nestings.set(files, { depth: depth + 1, budget });
        // The others are libraries.
        if (isPackRoot(files.paths, this.#type)) packs.push(new ResourcePack(name, files, [], this.#type));
      } catch (error) {
        problems.push(PackFileError.toProblem(error, name));
      }
    }
    return packs;
  }

  #readMetadata(problems: Problem[]): PackMetadata {
    const file = this.describe(METADATA_FILE);
    if (!this.has(METADATA_FILE)) {
      const misnamed = [...this.#paths].find((path) => /^pack\.mcmeta[^/]*$/i.test(path));
      const message = `Rename it to ${METADATA_FILE}, or it is not read`;
      if (misnamed) problems.push({ code: 'INVALID_RESOURCE_PATH', message, file: this.describe(misnamed) });
      return NO_METADATA;
    }
    try {
      return readPackMetadata(JsonNode.parse(this.read(METADATA_FILE), file), problems);
    } catch (error) {
      problems.push(PackFileError.toProblem(error, file));
      return NO_METADATA;
    }
  }

  #index(path: string, layout: RegExp, problems: Problem[]): void {
    const [, directory = '', folder, namespace, rest] = layout.exec(path) ?? [];
    const layer = this.#layers.get(directory);
    if (!layer || rest === undefined) return;
    const id = `${namespace}:${rest}`;
    if (
      folder === RESOURCE_TYPES[this.#type].folder &&
      Identifier.isValid(id) &&
      !/(^|\/)\.{0,2}(\/|$)/.test(`${namespace}/${rest}`)
    ) {
      layer.set(id, path);
    } else if (!NOTES_AND_SOURCES.test(path) || path.includes('..')) {
      const message = 'Skipped: the names in a resource\'s path may have only a-z, 0-9, "_", "." and "-"';
      problems.push({ code: 'INVALID_RESOURCE_PATH', message, file: this.describe(path) });
    }
  }
}
