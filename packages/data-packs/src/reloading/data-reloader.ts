import { type Identifier, messageOf, type Registration, report, Scope, TwillError } from '@twillmc/core';
import type { MinecraftServer } from '@twillmc/game';
import { ReloadableResourceManager, type ReloadResult, type ResourceReloadListener } from '@twillmc/resources';
import type { LoadedData } from '../loading/load-data.js';
import { dataOf, useData } from '../loading/server-data.js';
import { DataPackEvents } from './data-pack-events.js';
import { type DataReloadListener, dataListeners } from './data-resource-loader.js';

const OWN_LISTENER = 'twill:data';
const PREPARE_MILLISECONDS = 30_000;

/** The reloader of each server that has data packs. */
export const reloaders: WeakMap<MinecraftServer, DataReloader> = /* @__PURE__ */ new WeakMap();

/** Loads one server's data, and swaps it all or not at all. */
export class DataReloader {
  readonly #server: MinecraftServer;
  readonly #read: (previous: LoadedData | undefined) => Promise<LoadedData>;
  /** It orders the listeners, and takes them back to the old data if one fails. */
  readonly #manager = new ReloadableResourceManager({ type: 'server_data' });
  /** The manager knows a listener by its identity. */
  readonly #adapters = new WeakMap<DataReloadListener, ResourceReloadListener>();
  #next: LoadedData | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  /** @param read - Opens and reads the packs. If it throws, the reload fails. */
  constructor(server: MinecraftServer, read: (previous: LoadedData | undefined) => Promise<LoadedData>) {
    this.#server = server;
    this.#read = read;
    const prepare = (): LoadedData => this.#next as LoadedData;
    Scope.detached(() =>
      this.#manager.registerReloader({ id: OWN_LISTENER, prepare, apply: (data) => useData(server, data) }),
    );
    reloaders.set(server, this);
  }

  /** The first load. There is no old data to keep, so it goes on without a listener that fails. */
  start(): Promise<void> {
    return this.#enqueue(async () => {
      const data = await this.#read(undefined);
      const leftOut = new Set<Identifier>();
      let result = await this.#swap(data, leftOut);
      while (!result.ok) {
        // Listeners that wait for each other fail together, and none is named.
        const failed = result.problem.id ? [result.problem.id as Identifier] : dataListeners.keys();
        for (const id of failed) leftOut.add(id);
        result = await this.#swap(data, leftOut);
      }
      DataPackEvents.TAGS_LOADED.invoker()(this.#server, data.tags);
    });
  }

  /** Reads everything again. Reloads run one after the other. */
  reload(): Promise<ReloadResult> {
    return this.#enqueue(async () => {
      const server = this.#server;
      const previous = dataOf(server);
      DataPackEvents.START_DATA_PACK_RELOAD.invoker()(server, previous.manager);
      const result = await this.#read(previous).then((data) => this.#swap(data, new Set()), failure);
      if (result.ok) {
        DataPackEvents.TAGS_LOADED.invoker()(server, dataOf(server).tags);
        for (const player of server.players) DataPackEvents.SYNC_DATA_PACK_CONTENTS.invoker()(player, false);
      }
      DataPackEvents.END_DATA_PACK_RELOAD.invoker()(server, dataOf(server).manager, result.ok);
      return result;
    });
  }

  #enqueue<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }

  async #swap(data: LoadedData, leftOut: ReadonlySet<Identifier>): Promise<ReloadResult> {
    this.#next = data;
    const registrations: Registration[] = [];
    for (const [id, { listener, scope }] of [...dataListeners]) {
      if (leftOut.has(id)) continue;
      const register = (): Registration => this.#manager.registerReloader(this.#adapterOf(listener));
      registrations.push(scope ? scope.run(register) : register());
    }
    try {
      const result = await this.#manager.reload();
      if (result.ok) data.reportUnknownTypes();
      return result;
    } finally {
      for (const registration of registrations) registration.dispose();
    }
  }

  #adapterOf(listener: DataReloadListener): ResourceReloadListener {
    const server = this.#server;
    const adapter = this.#adapters.get(listener) ?? {
      id: listener.id,
      dependencies: [OWN_LISTENER, ...(listener.dependencies ?? [])],
      prepare: (_, context) => {
        const { manager, tags, recipes, lootTables, readAll } = this.#next as LoadedData;
        const prepared = <Data>(other: DataReloadListener<Data>): Data | undefined =>
          context.prepared(this.#adapterOf(other)) as Data | undefined;
        return withTimeout(listener.prepare(manager, { server, tags, recipes, lootTables, prepared, readAll }));
      },
      apply: (data) => listener.apply(data, server),
    };
    this.#adapters.set(listener, adapter);
    return adapter;
  }
}

/** A listener that never answers would hold up the start, and every later reload. */
function withTimeout(result: unknown): unknown {
  if (!(result instanceof Promise)) return result;
  return new Promise((resolve, reject) => {
    const late = new TwillError('TIMED_OUT', `It has not prepared within ${PREPARE_MILLISECONDS / 1000} s`);
    const timer = setTimeout(reject, PREPARE_MILLISECONDS, late);
    result.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

function failure(cause: unknown): ReloadResult {
  const message = `The reload failed, so the previous data stays: ${messageOf(cause)}`;
  const problem = { code: 'RELOAD_FAILED', message, cause: cause instanceof TwillError ? undefined : cause };
  report(problem);
  return { ok: false, problem };
}
