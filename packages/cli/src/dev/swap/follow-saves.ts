import { basename, relative, sep } from 'node:path';
import { messageOf, report } from '@twillmc/core';
import { DataPacks } from '@twillmc/data-packs';
import type { MinecraftServer } from '@twillmc/game';
import type { Mod } from '@twillmc/loader';
import { print } from '../../terminal.js';
import { onSaved, tellSupervisor } from '../supervisor-link.js';
import type { CompileProblem } from './compile-problem.js';
import { ServerCode } from './server-code.js';

/** The playground's part in following saves. */
export interface SwappablePage {
  /** Whether the page's code imports this file. */
  imports(path: string): boolean;
  /** Whether this is, or is in, one of the packs that the page draws with. */
  isPack(path: string): boolean;
  /** Shows these over the page's view of the game, in place of the earlier ones. */
  showProblems(problems: readonly CompileProblem[], oldCodeRuns: boolean): void;
  /** Reads the packs again, and has open pages reload. */
  reloadPacks(): Promise<void>;
  /** Sends open pages what has changed in these files. Gives the ids of the mods that it is for. */
  swap(changed: readonly string[]): Promise<string[]>;
}

const CODE = /\.[cm]?[jt]s$/;

/** Reads the mods' code for swapping, if this runtime has Node's module hooks. */
export async function readServerCode(mods: readonly Mod[]): Promise<ServerCode | undefined> {
  return process.versions.bun ? undefined : ServerCode.read(mods);
}

/** Why a file that is in no pack needs a restart, whatever has changed in it. */
function restartReason(path: string, code: ServerCode, page: SwappablePage | undefined): string | undefined {
  if (basename(path) === 'package.json') return 'a manifest is read only at the start';
  const isAsset = code.mods.some(({ folder }) => path.startsWith(`${folder}${sep}assets${sep}`));
  if (code.imports(path) || page?.imports(path) || (CODE.test(path) && !isAsset)) return undefined;
  return `no code imports ${basename(path)}, so it may have been read at the start`;
}

/** Follows the files of one server's mods. */
class SaveFollower {
  readonly #code: ServerCode;
  readonly #server: MinecraftServer;
  readonly #page: SwappablePage | undefined;
  /** Saved, but not yet running: what a broken save has held back goes in with the one that mends it. */
  readonly #pending = new Set<string>();

  constructor(code: ServerCode, server: MinecraftServer, page: SwappablePage | undefined) {
    this.#code = code;
    this.#server = server;
    this.#page = page;
    page?.showProblems(code.problems, false);
  }

  /** Brings the server and the page up to date. Gives why that needs a restart, if it does. */
  async follow(saved: readonly string[], subject: string): Promise<string | undefined> {
    const [code, page] = [this.#code, this.#page];
    const started = performance.now();
    const packs = saved.filter((path) => page?.isPack(path));
    const data = saved.filter((path) => code.mods.some((mod) => mod.data && path.startsWith(mod.data + sep)));
    for (const path of saved) {
      const reason = packs.includes(path) || data.includes(path) ? undefined : restartReason(path, code, page);
      if (reason) return reason;
      this.#pending.add(path);
    }
    const changed = [...this.#pending];
    const outcome = await code.swap(changed, this.#server);
    if (outcome.type === 'restart') return outcome.reason;
    if (outcome.type === 'failed') {
      report(outcome.problem);
      page?.showProblems([...code.problems.filter(({ mod }) => mod !== outcome.problem.mod), outcome.problem], true);
      print(`${subject} changed. The old code keeps running`);
    } else {
      this.#pending.clear();
      page?.showProblems(code.problems, false);
      const swappedInPage = (await page?.swap(changed)) ?? [];
      const mods = new Set([...outcome.mods, ...swappedInPage]);
      const milliseconds = Math.round(performance.now() - started);
      if (mods.size > 0) print(`${subject} changed. Swapped ${[...mods].join(', ')} in ${milliseconds} ms`);
    }
    if (data.length > 0) {
      const { ok } = await DataPacks.reload(this.#server);
      if (ok) print(`${subject} changed. Reloaded the data packs`);
    }
    if (packs.length > 0) {
      await page?.reloadPacks();
      print(`${subject} changed. Reloaded the packs`);
    }
    return undefined;
  }
}

/** Swaps mods' code as it is saved, or asks the supervisor for a restart. Gives the function that ends this. */
export function followSaves(
  code: ServerCode | undefined,
  server: MinecraftServer,
  page: SwappablePage | undefined,
): () => Promise<void> {
  const follower = code && new SaveFollower(code, server, page);
  let queue = Promise.resolve();
  let ended = false;
  const handle = async (saved: readonly string[]): Promise<void> => {
    if (ended) return;
    const subject = relative(process.cwd(), saved.at(-1) ?? '');
    const reason = await (follower?.follow(saved, subject).catch(messageOf) ?? 'Bun cannot swap code');
    if (reason === undefined) return;
    ended = true;
    print(`${subject} changed. Restarting: ${reason}`);
    tellSupervisor({ type: 'restart' });
  };
  const stopListening = onSaved((saved) => {
    queue = queue.then(() => handle(saved));
  });
  return () => {
    ended = true;
    stopListening();
    return queue;
  };
}
