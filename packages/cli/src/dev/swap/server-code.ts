import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { MinecraftServer } from '@twillmc/game';
import { type Mod, ModLoader } from '@twillmc/loader';
import { ModSwapper, type SwapOutcome, topLevel } from '@twillmc/loader/internal';
import { type BrokenMod, CodeVersion } from './code-version.js';
import { type CompileProblem, compileProblem } from './compile-problem.js';
import { ModuleHooks } from './module-hooks.js';
import { modOfFile } from './scan-mod.js';
import { serverLifecycle } from './server-lifecycle.js';

const problemOf = (broken: BrokenMod): CompileProblem =>
  compileProblem(broken, 'COMPILE_FAILED', 'Cannot compile this');

function urlOf(code: CodeVersion, path: string): string {
  const number = code.numberOf(path);
  return pathToFileURL(path).href + (number > 0 ? `?swap=${number}` : '');
}

/** The server's side of the mods' code, imported so that it can be swapped. */
export class ServerCode {
  /** What kept mods from being compiled at the start. */
  readonly problems: readonly CompileProblem[];
  readonly #hooks = new ModuleHooks();
  readonly #swapper: ModSwapper;
  #running: CodeVersion;

  private constructor(mods: readonly Mod[], code: CodeVersion) {
    this.#running = code;
    this.problems = code.broken.map(problemOf);
    topLevel();
    this.#provide(code);
    const withImporters = (mod: Mod): Mod => {
      const problem = this.problems.find((one) => one.mod === mod.metadata.id);
      const place = problem?.file === undefined ? '' : `${problem.file}:${problem.line}: `;
      const importers = Object.entries(mod.entrypointFiles ?? {}).map(([name, path]) => [
        name,
        () => (problem ? Promise.reject(place + problem.message) : import(/* @vite-ignore */ urlOf(code, path))),
      ]);
      return { ...mod, entrypoints: Object.fromEntries(importers) };
    };
    this.#swapper = new ModSwapper(mods.map(withImporters), 'server');
  }

  /** Reads and compiles the mods, without running them. */
  static async read(mods: readonly Mod[]): Promise<ServerCode> {
    const hasTypeScript = mods.some(({ entrypointFiles = {} }) =>
      /ts$/m.test(Object.values(entrypointFiles).join('\n')),
    );
    // For TypeScript that only shows as it is imported, such as a library's. Hooks that come later go first.
    if (hasTypeScript && !import.meta.url.endsWith('.ts')) {
      const { register } = await import('tsx/esm/api');
      register({ tsconfig: false });
    }
    return new ServerCode(mods, await CodeVersion.read(mods, 'server'));
  }

  /** The mods to load, in place of those given. */
  get mods(): readonly Mod[] {
    return this.#swapper.mods;
  }

  /** Whether the running code imports this file. */
  imports(path: string): boolean {
    return this.#running.files.has(path);
  }

  /** Brings the running mods up to date with these files. */
  async swap(changed: readonly string[], server: MinecraftServer): Promise<SwapOutcome> {
    const code = await this.#running.next(changed);
    if (code.broken[0]) return { type: 'failed', problem: problemOf(code.broken[0]) };
    const reason = this.#reasonOfStoppedMod(changed) ?? this.#reasonOfHiddenImport(changed) ?? code.restartReason;
    if (reason) return { type: 'restart', reason };
    this.#provide(code);
    const entrypoints = code.freshEntrypoints.map(({ mod, name, path }) => ({
      mod,
      name,
      load: () => import(/* @vite-ignore */ urlOf(code, path)),
    }));
    const { retired, added } = code;
    const outcome = await this.#swapper.swap({ entrypoints, retired, added }, serverLifecycle(server));
    if (outcome.type === 'swapped') this.#running = code;
    return outcome;
  }

  #provide(code: CodeVersion): void {
    for (const path of code.fresh) {
      const text = code.codeOf(path, (other) => urlOf(code, other));
      if (text !== undefined) this.#hooks.provide(urlOf(code, path), text);
    }
  }

  #reasonOfStoppedMod(changed: readonly string[]): string | undefined {
    const ids = changed.flatMap((path) => modOfFile(this.mods, path)?.metadata.id ?? []);
    const stopped = ids.find((id) => !ModLoader.isModLoaded(id));
    return stopped && `${stopped} is not running`;
  }

  #reasonOfHiddenImport(changed: readonly string[]): string | undefined {
    const { cache } = createRequire(import.meta.url);
    const isLoaded = (path: string): boolean => path in cache || this.#hooks.wasReadFromDisk(pathToFileURL(path).href);
    const hidden = changed.find((path) => !this.imports(path) && isLoaded(path));
    return hidden && `${basename(hidden)} is loaded by a computed name or by a library, so it cannot be imported twice`;
  }
}
