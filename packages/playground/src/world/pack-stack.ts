import { type BlockModels, loadBlockModels, ModelLoadingPlugin } from '@twillmc/block-models';
import { generateModels } from '@twillmc/content/host';
import { messageOf, type Problem, report, TwillError } from '@twillmc/core';
import { PackFormat, ReloadableResourceManager, ResourceManager, ResourcePack } from '@twillmc/resources';
import { readStructure, type Structure } from '@twillmc/structures';
import { PACKS_PATH, type ServedPack } from './pack-list.js';
import { addPlaceholderBlocks, isGamePack, isMissingFromGame } from './placeholder-blocks.js';

/** What a {@link PackStack} needs from the page. */
export interface PackStackOptions {
  readonly minecraftVersion: string;
  readonly maxAtlasSize: number;
  /** Called when anything public has changed. */
  readonly onChange: () => void;
  /** Called with the models of each load that succeeds. */
  readonly onModels: (models: BlockModels, manager: ResourceManager) => void;
  readonly onStructureRemoved: () => void;
}

const STRUCTURE_FILE = /\.(nbt|schem|schematic|litematic|mcstructure)$/i;
/** As many as a cube of 256 blocks has. The page itself lights and meshes them. */
const MAX_SECTIONS = 4096;

async function download(url: string): Promise<Response> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The server answered ${url} with ${response.status}`);
  return response;
}

/** The page's packs, which are the server's and the dropped ones, the models made from them, and a dropped structure. */
export class PackStack {
  readonly resources: ReloadableResourceManager;
  /** Those of the last load that succeeded. */
  models: BlockModels | undefined;
  /** The packs that the user added to this page, lowest first. */
  dropped: readonly ResourcePack[] = [];
  /** The structure that the user dropped last. */
  structure: { readonly file: File; readonly blocks: Structure; readonly packFormat: number } | undefined;
  /** What is being loaded now. */
  progress: { readonly label: string; readonly fraction: number } | undefined;
  /** Why the last change failed, or what it lacks. */
  notice: string | undefined;
  readonly #options: PackStackOptions;
  #served: readonly ResourcePack[] = [];
  #servedList: string | undefined;
  #queue: Promise<void> = Promise.resolve();

  constructor(options: PackStackOptions) {
    this.#options = options;
    this.resources = new ReloadableResourceManager({ format: PackFormat.ofVersion(options.minecraftVersion) });
    this.resources.registerReloader({
      id: 'minecraft:models',
      prepare: (manager, { progress }) => this.#loadModels(manager, progress),
      apply: (models, manager) => {
        this.models = models;
        options.onModels(models, manager);
      },
    });
    ModelLoadingPlugin.register(addPlaceholderBlocks);
  }

  /** Loads the server's packs, unless they are the ones in use. */
  syncWithServer(): void {
    this.#enqueue(async () => {
      const text = await (await download(PACKS_PATH)).text();
      if (text === this.#servedList) return;
      const packs: ResourcePack[] = [];
      for (const { name, url } of JSON.parse(text) as ServedPack[]) {
        this.#showProgress(`Fetching ${name}`, 0);
        packs.push(ResourcePack.fromZip(name, new Uint8Array(await (await download(url)).arrayBuffer())));
      }
      this.#servedList = text;
      const isLoaded = await this.#use(packs, this.dropped);
      // If they cannot be loaded at the start, the playground's own pack still gives a picture.
      if (!isLoaded && !this.models) await this.#use(packs.slice(0, 1), this.dropped);
    });
  }

  /** Makes the models again from the same packs. */
  reload(): void {
    this.#enqueue(async () => {
      if (this.models) await this.#use(this.#served, this.dropped);
    });
  }

  /** Puts zips or jars on top, and shows a structure file. A pack with the name of an earlier one replaces it. */
  add(files: readonly File[]): void {
    this.#enqueue(async () => {
      this.notice = undefined;
      this.#showProgress(`Reading ${files.map(({ name }) => name).join(', ')}`, 0);
      const isStructure = ({ name }: File): boolean => STRUCTURE_FILE.test(name);
      const packs = await Promise.all(files.filter((file) => !isStructure(file)).map(ResourcePack.fromFile));
      const kept = this.dropped.filter(({ name }) => !packs.some((pack) => pack.name === name));
      if (packs.length > 0) await this.#use(this.#served, [...kept, ...packs]);
      await this.#readStructure(files.findLast(isStructure));
    });
  }

  /** Takes a dropped pack away. */
  remove(pack: ResourcePack): void {
    this.#enqueue(async () => {
      this.notice = undefined;
      await this.#use(
        this.#served,
        this.dropped.filter((other) => other !== pack),
      );
      await this.#readStructure();
    });
  }

  /** Takes the structure away. */
  removeStructure(): void {
    this.#enqueue(async () => {
      this.notice = undefined;
      this.structure = undefined;
      this.#options.onStructureRemoved();
    });
  }

  /** Reads a new structure, or else the present one again if the packs now have another game's names for blocks. */
  async #readStructure(file = this.structure?.file): Promise<void> {
    if (!file) return;
    const gamePacks = [...this.#served, ...this.dropped].filter(isGamePack);
    const [packFormat] = new ResourceManager(gamePacks, { onProblem() {} }).format;
    if (file === this.structure?.file && packFormat === this.structure.packFormat) return;
    this.structure = { file, blocks: await readStructure(file, { packFormat, maxSections: MAX_SECTIONS }), packFormat };
    if (gamePacks.length === 0)
      this.notice ??= `Most of the game's blocks are plain cubes until you add your client jar`;
  }

  #enqueue(change: () => Promise<void>): void {
    this.#queue = this.#queue
      .then(change)
      .catch((error) => {
        this.notice = messageOf(error);
        // A failed request means that the server is away, which the page shows already.
        if (error instanceof TwillError) report({ code: error.code, message: error.message });
      })
      .finally(() => {
        this.progress = undefined;
        this.#options.onChange();
      });
  }

  async #use(served: readonly ResourcePack[], dropped: readonly ResourcePack[]): Promise<boolean> {
    // A client jar goes just above the playground's own pack, wherever it was given.
    const [own, ...rest] = [...served, ...dropped];
    const others = rest.filter((pack) => !isGamePack(pack));
    const packs = [own ?? [], rest.filter(isGamePack), generateModels(others), others].flat();
    const onProgress = (fraction: number): void => this.#showProgress('Loading models and textures', fraction);
    const result = await this.resources.reload(packs, { onProgress });
    if (result.ok) {
      this.#served = served;
      this.dropped = dropped;
    } else {
      this.notice = result.problem.message;
    }
    return result.ok;
  }

  #loadModels(manager: ResourceManager, onProgress: (fraction: number) => void): Promise<BlockModels> {
    const hasGame = [...manager.streamResourcePacks()].some(isGamePack);
    const onProblem = (problem: Problem): void => {
      // Without the game's files, one pack can name thousands of them.
      if (hasGame || !isMissingFromGame(problem)) report(problem);
      else if (problem.file) this.notice = `${problem.file} needs the game's ${problem.id}. Add your client jar too`;
    };
    return loadBlockModels(manager, { onProgress, onProblem, maxAtlasSize: this.#options.maxAtlasSize });
  }

  #showProgress(label: string, fraction: number): void {
    this.progress = { label, fraction };
    this.#options.onChange();
  }
}
