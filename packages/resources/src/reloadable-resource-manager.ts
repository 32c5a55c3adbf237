import {
  bus,
  type Identifier,
  messageOf,
  type Problem,
  type Registration,
  report,
  Scope,
  TwillError,
} from '@twillmc/core';
import { PackFileError } from './pack-file-error.js';
import {
  addListener,
  type Listeners,
  type RegisteredListener,
  type ResourceReloadListener,
  sharedListeners,
  sortListeners,
} from './reload-listener.js';
import { ResourceManager, type ResourceManagerOptions } from './resource-manager.js';
import type { ResourcePack } from './resource-pack.js';
import type { ResourceType } from './resource-type.js';

declare module '@twillmc/core' {
  interface BusEvents {
    /** A reload succeeded, and `manager` is now in use. */
    'resources:reloaded': [manager: ResourceManager];
  }
}

/** Options of a {@link ReloadableResourceManager}. */
export interface ReloadableResourceManagerOptions extends ResourceManagerOptions {
  /** With `server_data`, neither the listeners of `ResourceManagerHelper` nor the bus hear of its reloads. */
  readonly type?: ResourceType;
}

/** Options of one reload. */
export interface ReloadOptions {
  /** Hears how far the reload is, from 0 to 1, and which listener is at work. */
  readonly onProgress?: (fraction: number, listener: Identifier) => void;
}

/** How a reload ended. After a failure, which is also reported, the previous resources are still in use. */
export type ReloadResult = { readonly ok: true } | { readonly ok: false; readonly problem: Problem };

/** Does nothing if the listener's mod has been unloaded. */
function runInScope<Result>({ scope }: RegisteredListener, action: () => Result): Result | undefined {
  if (!scope) return Scope.detached(action);
  return scope.disposed ? undefined : scope.run(action);
}

function fail(cause: unknown, entry?: RegisteredListener): ReloadResult {
  const { file, line, message } = cause instanceof PackFileError ? cause.problem : ({} as Partial<Problem>);
  const where = entry ? ` in ${entry.listener.id}` : '';
  const problem = {
    code: 'RELOAD_FAILED',
    message: `The reload failed${where}, so the previous resources stay: ${message ?? messageOf(cause)}`,
    mod: entry?.scope?.owner,
    id: entry?.listener.id,
    file,
    line,
    cause: cause instanceof TwillError ? undefined : cause,
  };
  report(problem);
  return { ok: false, problem };
}

/**
 * The resources that a client is using, and the way to change them.
 *
 * @example
 * const resources = new ReloadableResourceManager();
 * const result = await resources.reload([await openPack('1.21.4.jar'), await openPack('my-pack')]);
 * if (result.ok) console.log(resources.current.getAllNamespaces());
 */
export class ReloadableResourceManager {
  readonly #options: ResourceManagerOptions;
  readonly #isForClient: boolean;
  readonly #listeners: Listeners = new Map();
  #current: ResourceManager;
  #applied = new Map<ResourceReloadListener, unknown>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(options: ReloadableResourceManagerOptions = {}) {
    this.#isForClient = options.type !== 'server_data';
    this.#options = options;
    this.#current = new ResourceManager([], options);
  }

  /** The resources of the last reload that succeeded. */
  get current(): ResourceManager {
    return this.#current;
  }

  /**
   * Adds a listener to this manager alone. Mods use `ResourceManagerHelper`.
   *
   * @throws `DUPLICATE_ID`, `INVALID_IDENTIFIER` or `INVALID_ARGUMENT`, as
   * `ResourceManagerHelper.registerReloadListener` does.
   */
  registerReloader<Data>(listener: ResourceReloadListener<Data>): Registration {
    return addListener(this.#listeners, listener, this.#isForClient ? sharedListeners : undefined);
  }

  /**
   * Switches to other packs, and runs the reload listeners. Reloads run one after the other.
   *
   * @param packs - Lowest priority first. Default: the present packs, read again.
   * @throws `INVALID_ARGUMENT` if `packs` is not a list of opened packs. A listener's failure does not throw: it is
   * reported as `RELOAD_FAILED`, and is in the result.
   */
  reload(packs?: Iterable<ResourcePack>, options: ReloadOptions = {}): Promise<ReloadResult> {
    const given = packs && new ResourceManager(packs, this.#options);
    const result = this.#queue.then(() => this.#reload(given ?? this.#current, options));
    this.#queue = result;
    return result;
  }

  async #reload(next: ResourceManager, { onProgress }: ReloadOptions): Promise<ReloadResult> {
    const prepared = new Map<ResourceReloadListener, unknown>();
    let entries: RegisteredListener[];
    let preparing: RegisteredListener | undefined;
    try {
      entries = sortListeners(new Map([...(this.#isForClient ? sharedListeners : []), ...this.#listeners]));
      for (const [index, entry] of entries.entries()) {
        preparing = entry;
        const { listener } = entry;
        const context = {
          progress: (fraction: number) => onProgress?.((index + fraction) / entries.length, listener.id),
          prepared: <Data>(other: ResourceReloadListener<Data>) => prepared.get(other) as Data | undefined,
        };
        context.progress(0);
        prepared.set(listener, await runInScope(entry, () => listener.prepare(next, context)));
        context.progress(1);
      }
    } catch (error) {
      return fail(error, preparing);
    }
    return this.#apply(entries, prepared, next);
  }

  #apply(
    entries: RegisteredListener[],
    prepared: Map<ResourceReloadListener, unknown>,
    next: ResourceManager,
  ): ReloadResult {
    const previous = this.#current;
    this.#current = next;
    for (const [index, entry] of entries.entries()) {
      try {
        runInScope(entry, () => entry.listener.apply(prepared.get(entry.listener), next));
      } catch (error) {
        this.#current = previous;
        this.#restore(entries.slice(0, index + 1));
        return fail(error, entry);
      }
    }
    this.#applied = prepared;
    if (this.#isForClient) bus.emit('resources:reloaded', next);
    return { ok: true };
  }

  #restore(entries: readonly RegisteredListener[]): void {
    for (const entry of entries.filter(({ listener }) => this.#applied.has(listener))) {
      const { listener, scope } = entry;
      try {
        runInScope(entry, () => listener.apply(this.#applied.get(listener), this.#current));
      } catch (cause) {
        const message = `${listener.id} could not go back to the previous resources: ${messageOf(cause)}`;
        report({ code: 'LISTENER_FAILED', message, mod: scope?.owner, id: listener.id, cause });
      }
    }
  }
}
