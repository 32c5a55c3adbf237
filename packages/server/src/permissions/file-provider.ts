import { isAbsolute } from 'node:path';
import { Event, type Problem, type Registration, report, Scope } from '@twillmc/core';
import { watchFiles } from '@twillmc/core/node';
import {
  CommandManager,
  type MinecraftServer,
  OfflineOptionRequestEvent,
  OfflinePermissionCheckEvent,
  type OfflinePlayer,
  OptionRequestEvent,
  PermissionCheckEvent,
  type PermissionValue,
  ServerLifecycleEvents,
} from '@twillmc/game';
import { OFFLINE_PERMISSION_LEVEL } from '@twillmc/game/internal';
import type { ManagedServer } from '../managed-server.js';
import type { PermissionTable } from './permission-table.js';
import { PERMISSIONS_FILE, type PermissionsFile, parsePermissions, readPermissions } from './read-permissions.js';

const PHASE = 'twill:permissions_file';
const FULL_OPERATOR = 4;

/** The permissions file of one server, which follows changes to it. */
export class FileProvider {
  /** The last reading without a fault. Until there is one, `undefined`. */
  table: PermissionTable | undefined;
  readonly #server: ManagedServer;
  #watcher: Registration | undefined;
  #lastWork: Promise<unknown> = Promise.resolve();

  constructor(server: ManagedServer) {
    this.#server = server;
  }

  async start(): Promise<void> {
    const file = this.#server.files.describe(PERMISSIONS_FILE);
    if (isAbsolute(file)) this.#watcher = Scope.detached(() => watchFiles([file], () => this.#loadAndReport()));
    await this.#loadAndReport();
  }

  stop(): void {
    this.#watcher?.dispose();
  }

  /** What the file says. One that could never be read may deny anything, so then it denies all but full operators. */
  answer(player: OfflinePlayer, node: string, permissionLevel: number): PermissionValue {
    if (!this.table) return permissionLevel >= FULL_OPERATOR ? 'default' : 'false';
    const grant = this.table.findGrant(player, node);
    return grant ? `${grant.value}` : 'default';
  }

  /** Reads the file again. Returns its faults: with any, nothing changes. */
  load(): Promise<readonly Problem[]> {
    return this.#enqueue(async () => this.#apply(await readPermissions(this.#server.files)));
  }

  /** Changes the text of the file. Returns the faults of the old text or the new: with any, nothing is written. */
  edit(change: (text: string, table: PermissionTable) => string): Promise<readonly Problem[]> {
    const { files } = this.#server;
    return this.#enqueue(async () => {
      const { text, table, problems } = await readPermissions(files);
      if (!table) return problems;
      const changed = parsePermissions(change(text, table), PERMISSIONS_FILE);
      if (changed.table) await files.write(PERMISSIONS_FILE, changed.text);
      // The lines of a text that was never written would mislead.
      return this.#apply(changed).map(({ code, message }) => ({ code, message }));
    });
  }

  async #loadAndReport(): Promise<void> {
    const problems = await this.load();
    const outcome = this.table ? 'the permissions stay as they were' : 'only full operators have any permission';
    for (const problem of problems) {
      const sentence = problem.message.replace(/[^.?]$/, '$&.');
      report({ ...problem, message: `${sentence} Until the file is corrected, ${outcome}` });
    }
  }

  #apply({ table, problems }: PermissionsFile): readonly Problem[] {
    if (!table) return problems;
    this.table = table;
    for (const player of this.#server.players) CommandManager.sendCommandTree(player);
    return problems;
  }

  #enqueue<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#lastWork.then(work, work);
    this.#lastWork = result;
    this.#server.waitFor(result);
    return result;
  }
}

/** The provider of each managed server. */
export const providers: WeakMap<MinecraftServer, FileProvider> = new WeakMap();

/** Has the providers answer, after those of mods. Call it once. */
export function listenForPermissionChecks(): void {
  const events = [PermissionCheckEvent, OfflinePermissionCheckEvent, OptionRequestEvent, OfflineOptionRequestEvent];
  for (const { EVENT } of events) EVENT.addPhaseOrdering(Event.DEFAULT_PHASE, PHASE);
  PermissionCheckEvent.EVENT.register(
    PHASE,
    ({ server, player, permissionLevel }, node) =>
      (player && providers.get(server)?.answer(player, node, permissionLevel)) ?? 'default',
  );
  OfflinePermissionCheckEvent.EVENT.register(
    PHASE,
    (server, player, node) => providers.get(server)?.answer(player, node, 0) ?? 'default',
  );
  OptionRequestEvent.EVENT.register(
    PHASE,
    ({ server, player }, key) => player && providers.get(server)?.table?.findOption(player, key),
  );
  OfflineOptionRequestEvent.EVENT.register(PHASE, (server, player, key) =>
    providers.get(server)?.table?.findOption(player, key),
  );
  OFFLINE_PERMISSION_LEVEL.register((server) => (server as Partial<ManagedServer>).defaultPermissionLevel);
  // First, so that mods can check permissions as the server starts.
  ServerLifecycleEvents.SERVER_STARTING.addPhaseOrdering(PHASE, Event.DEFAULT_PHASE);
  ServerLifecycleEvents.SERVER_STARTING.register(PHASE, (server) => providers.get(server)?.start());
  ServerLifecycleEvents.SERVER_STOPPED.register((server) => providers.get(server)?.stop());
}
