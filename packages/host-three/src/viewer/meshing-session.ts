import {
  LitStructure,
  type LitStructureOptions,
  loadBlockModels,
  SectionMesher,
  type SectionPos,
} from '@twillmc/block-models';
import { type Identifier, messageOf, type Problem, TwillError } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import { ResourceManager, ResourcePack } from '@twillmc/resources';
import { readStructure, Structure } from '@twillmc/structures';
import type { Answer, Edit, LoadRequest, MeshedSection, NamedBlob, Request, ViewerStage } from './messages.js';

const BATCH_MILLISECONDS = 12;

/** What a load leaves for later edits. */
interface Loaded {
  readonly manager: ResourceManager;
  readonly structure: Structure;
  readonly look: LitStructureOptions;
  readonly isOwn: (section: SectionPos) => boolean;
}

/** All that depends on the models, which are loaded only for `blocks`. */
interface Meshing {
  readonly blocks: ReadonlySet<Identifier>;
  readonly lit: LitStructure;
  readonly mesher: SectionMesher;
}

function openPack({ name, blob }: NamedBlob): Promise<ResourcePack> {
  return ResourcePack.fromFile({ name, size: blob.size, arrayBuffer: () => blob.arrayBuffer() });
}

/** Opens packs and a structure, lights it and meshes its share, in a worker or on the page. */
export class MeshingSession {
  readonly #send: (answer: Answer, transfer?: Transferable[]) => void;
  readonly #onProblem = (problem: Problem): void => this.report(problem);
  #queue = Promise.resolve();
  #loaded: Loaded | undefined;
  #meshing: Meshing | undefined;
  #isClosed = false;

  constructor(send: (answer: Answer, transfer?: Transferable[]) => void) {
    this.#send = send;
  }

  /** Does what a request asks, after all earlier ones. */
  enqueue(request: Request): void {
    this.#queue = this.#queue.then(async () => {
      try {
        if (request.type === 'load') await this.#load(request);
        else await this.#edit(request.edits);
        this.#send({ type: 'done' });
      } catch (error) {
        const code = error instanceof TwillError ? error.code : 'VIEWER_FAILED';
        this.#send({ type: 'failed', code, message: messageOf(error) });
      }
    });
  }

  /** Passes a problem on, without its cause, which may not survive `postMessage`. */
  report({ cause: _, ...problem }: Problem): void {
    this.#send({ type: 'problem', problem });
  }

  /** Has it stop meshing. */
  close(): void {
    this.#isClosed = true;
  }

  async #load({ packs, structure: source, look, legacyBlocks, maxQuads, share, shares }: LoadRequest): Promise<void> {
    const onProblem = this.#onProblem;
    const manager = new ResourceManager(await Promise.all(packs.map(openPack)), { onProblem });
    const structure =
      'data' in source
        ? Structure.fromData(source.data)
        : await readStructure(source.blob, {
            name: source.name,
            packFormat: manager.format[0],
            legacyBlocks,
            onProblem,
          });
    if (share === 0 && !('data' in source)) this.#send({ type: 'structure', data: structure.toData() });
    const loaded = { manager, structure, look, isOwn: ({ x, y, z }: SectionPos) => (x + y + z) % shares === share };
    const meshing = await this.#prepare(loaded, structure.palette);
    this.#loaded = loaded;
    await this.#mesh(meshing, meshing.lit.getSections().filter(loaded.isOwn), maxQuads, shares);
  }

  async #edit(edits: readonly Edit[]): Promise<void> {
    if (!this.#loaded || !this.#meshing)
      throw new TwillError('VIEWER_FAILED', 'The last load failed, so there is no structure to change');
    const { structure, isOwn } = this.#loaded;
    let meshing = this.#meshing;
    const states = edits.map(({ state }) => BlockState.parse(state));
    // Sections that are not meshed again keep the old atlas.
    if (states.some(({ block, isAir }) => !isAir && !meshing.blocks.has(block)))
      meshing = await this.#prepare(this.#loaded, [...structure.palette, ...states]);
    for (const [index, { pos, nbt }] of edits.entries()) {
      structure.setBlockState(pos, states[index] as BlockState);
      structure.setBlockEntityNbt(pos, nbt);
      meshing.lit.checkBlock(pos);
    }
    await this.#mesh(meshing, meshing.lit.takeStaleSections().filter(isOwn));
  }

  async #prepare({ manager, structure, look }: Loaded, states: readonly BlockState[]): Promise<Meshing> {
    const blocks = new Set(states.map(({ block }) => block));
    const onProgress = (fraction: number): void => this.#progress('models', fraction);
    const models = await loadBlockModels(manager, { blocks, onProgress, onProblem: this.#onProblem });
    const { sprites, missingSprite } = models.atlas;
    this.#send({
      type: 'atlas',
      sprites: sprites.flatMap((sprite) => (sprite === missingSprite ? [] : sprite.contents)),
    });
    this.#progress('light', 0);
    this.#meshing = { blocks, lit: new LitStructure(structure, models, look), mesher: new SectionMesher(models) };
    return this.#meshing;
  }

  async #mesh(
    { lit, mesher }: Meshing,
    stale: readonly SectionPos[],
    maxQuads = Number.POSITIVE_INFINITY,
    shares = 1,
  ): Promise<void> {
    let quads = 0;
    for (let next = 0; next < stale.length && !this.#isClosed; ) {
      const deadline = performance.now() + BATCH_MILLISECONDS;
      const sections: MeshedSection[] = [];
      do {
        const section = stale[next] as SectionPos;
        next++;
        sections.push({ section, buffers: mesher.mesh(lit, section) });
      } while (next < stale.length && performance.now() < deadline);
      const layers = sections.flatMap(({ buffers }) => Object.values(buffers.layers));
      for (const { quadCount } of layers) quads += quadCount;
      if (quads > maxQuads / shares) {
        const limit = shares === 1 ? `${maxQuads}` : `${maxQuads}, divided among ${shares} workers`;
        const message = `The structure is too large: it has more quads than maxQuads allows (${limit})`;
        throw new TwillError('STRUCTURE_TOO_LARGE', message);
      }
      this.#send(
        { type: 'sections', sections },
        layers.map(({ positions }) => positions.buffer),
      );
      this.#progress('meshes', next / stale.length);
      // On the page, this lets it paint.
      if (next < stale.length && !('WorkerGlobalScope' in globalThis))
        await new Promise((resolve) => setTimeout(resolve));
    }
  }

  #progress(stage: ViewerStage, fraction: number): void {
    this.#send({ type: 'progress', stage, fraction });
  }
}
