import { messageOf, report, type Scope } from '@twillmc/core';
import {
  ClientBlockEntityEvents,
  ClientChunkEvents,
  ClientEntityEvents,
  ClientLifecycleEvents,
  ClientWorldEvents,
  type MinecraftClient,
} from '@twillmc/game';
import { loadMods } from '@twillmc/loader';
import { type CodeSwap, ModSwapper, topLevel } from '@twillmc/loader/internal';
import { ClientPlayConnectionEvents, ClientPlayNetworking } from '@twillmc/networking';
import type { CodeFault, PageUpdate } from './inspection/protocol.js';
import type { PlaygroundOptions } from './playground-options.js';

// A mod that has registered nothing else has no part in how blocks and items are drawn.
const NOT_FOR_MODELS = /^(bus )?listener|receiver|handler|command|key binding|HUD element|entity model/;

function stop(client: MinecraftClient, scopes: ReadonlySet<Scope>): void {
  const { world } = client;
  const handler = ClientPlayNetworking.getHandler(client);
  if (handler) ClientPlayConnectionEvents.DISCONNECT.invokerFor(scopes)(handler, client);
  if (world) {
    for (const entity of world.entities.values()) ClientEntityEvents.ENTITY_UNLOAD.invokerFor(scopes)(entity, world);
    const unloadBlockEntity = ClientBlockEntityEvents.BLOCK_ENTITY_UNLOAD.invokerFor(scopes);
    const unloadChunk = ClientChunkEvents.CHUNK_UNLOAD.invokerFor(scopes);
    for (const chunk of world.chunks.values()) {
      for (const blockEntity of chunk.blockEntities.values()) unloadBlockEntity(blockEntity, world);
      unloadChunk(world, chunk);
    }
  }
  ClientLifecycleEvents.CLIENT_STOPPING.invokerFor(scopes)(client);
}

function start(client: MinecraftClient, scopes: ReadonlySet<Scope>): void {
  const { world } = client;
  const handler = ClientPlayNetworking.getHandler(client);
  ClientLifecycleEvents.CLIENT_STARTED.invokerFor(scopes)(client);
  if (!handler || !world) return;
  ClientPlayConnectionEvents.INIT.invokerFor(scopes)(handler, client);
  ClientWorldEvents.AFTER_CLIENT_WORLD_CHANGE.invokerFor(scopes)(client, world);
  ClientPlayConnectionEvents.JOIN.invokerFor(scopes)(handler, handler, client);
  const loadChunk = ClientChunkEvents.CHUNK_LOAD.invokerFor(scopes);
  const loadBlockEntity = ClientBlockEntityEvents.BLOCK_ENTITY_LOAD.invokerFor(scopes);
  for (const chunk of world.chunks.values()) {
    loadChunk(world, chunk);
    for (const blockEntity of chunk.blockEntities.values()) loadBlockEntity(blockEntity, world);
  }
  for (const entity of world.entities.values()) ClientEntityEvents.ENTITY_LOAD.invokerFor(scopes)(entity, world);
}

/** What {@link PageMods} needs of the page. */
export interface PageModsHooks {
  client(): MinecraftClient | undefined;
  /** Called after a swap that may have changed how blocks or items look. */
  modelsChanged(): void;
}

/** The mods' client code in this page, which follows the saves that the server tells of. */
export class PageMods {
  /** Names the code that runs now. */
  build: string;
  /** Why the last save's code does not run here. */
  fault: CodeFault | undefined;
  readonly #options: PlaygroundOptions;
  readonly #hooks: PageModsHooks;
  readonly #swapper: ModSwapper;
  #queue: Promise<void> = Promise.resolve();

  constructor(options: PlaygroundOptions, hooks: PageModsHooks) {
    this.build = options.build;
    this.#options = options;
    this.#hooks = hooks;
    this.#swapper = new ModSwapper(options.mods, 'client');
  }

  /** Runs the mods. What goes wrong is reported. */
  async load(): Promise<void> {
    try {
      await loadMods(this.#swapper.mods, { environment: 'client', minecraftVersion: this.#options.minecraftVersion });
    } catch (cause) {
      report({ code: 'MOD_FAILED', message: `The page runs without mods: ${messageOf(cause)}`, cause });
    }
  }

  /** Swaps the code, or reloads the page if it cannot. */
  update(update: PageUpdate): Promise<void> {
    this.#queue = this.#queue.then(async () => {
      const isSwapped = await this.#swap(update).catch(() => false);
      if (!isSwapped) location.reload();
    });
    return this.#queue;
  }

  async #swap({ from, to, script }: PageUpdate): Promise<boolean> {
    // After a swap that failed here, the next one builds on code that this page has not got.
    if (script === undefined || from !== this.build) return false;
    const code: CodeSwap & { readonly needs: readonly string[] } = await import(/* @vite-ignore */ script);
    if (!code.needs.every((name) => topLevel().modules.has(name))) return false;
    let touchesModels = false;
    const replaying = (replay: typeof start) => (scopes: ReadonlySet<Scope>) => {
      const kinds = [...scopes].flatMap(({ registrations }) => registrations.map(({ kind }) => kind));
      touchesModels ||= kinds.some((kind) => !NOT_FOR_MODELS.test(kind));
      const client = this.#hooks.client();
      if (client) replay(client, scopes);
    };
    const outcome = await this.#swapper.swap(code, { stop: replaying(stop), start: replaying(start) });
    if (outcome.type === 'restart') return false;
    if (touchesModels) this.#hooks.modelsChanged();
    if (outcome.type === 'failed') {
      report(outcome.problem);
      const { mod, message, file } = outcome.problem;
      this.fault = { mod, message, file, oldCodeRuns: true };
    } else this.build = to;
    return true;
  }
}
