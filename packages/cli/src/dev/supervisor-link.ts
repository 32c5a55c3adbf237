/** What a server tells the process that restarts it. */
export type ServerNews =
  | {
      readonly type: 'sources';
      readonly folders: readonly string[];
      readonly packs: readonly string[];
      readonly dir: string;
    }
  | { readonly type: 'listening'; readonly port: number };

/** Set for a server that a supervisor has started. It holds the port of the run before, if there was one. */
export const SUPERVISED_VARIABLE = 'TWILL_SUPERVISED_PORT';

const previousPort = process.env[SUPERVISED_VARIABLE];
// A `twill dev` that a mod starts is not this supervisor's.
delete process.env[SUPERVISED_VARIABLE];

/** Whether this process was started by a supervisor. */
export const isSupervised: boolean = previousPort !== undefined && process.send !== undefined;

/** The port that open pages expect the server back on. */
export const portBeforeRestart: number | undefined = isSupervised && previousPort ? Number(previousPort) : undefined;

/** Tells the supervisor, if there is one. */
export function tellSupervisor(news: ServerNews): void {
  if (isSupervised && process.connected) process.send?.(news);
}

/** Stops as at Ctrl-C when the supervisor lets go, which is also how it asks: Windows has no signal that lets a process save. */
export function stopWithSupervisor(): void {
  if (!isSupervised) return;
  if (!process.connected) process.exit();
  process.once('disconnect', () => process.emit('SIGTERM') || process.exit());
}
