/** What a server tells the process that restarts it. */
export type ServerMessage =
  | {
      readonly type: 'sources';
      readonly folders: readonly string[];
      readonly packs: readonly string[];
      readonly dir: string;
    }
  | { readonly type: 'listening'; readonly port: number }
  /** From now on it wants to be told of saves, and asks when it needs a restart. */
  | { readonly type: 'following' }
  | { readonly type: 'restart' };

/** What a supervisor tells a server that is following. */
export interface SavedFiles {
  readonly saved: readonly string[];
}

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
export function tellSupervisor(message: ServerMessage): void {
  if (isSupervised && process.connected) process.send?.(message);
}

/** Tells the supervisor what to watch, and the server's folder, which it must not. */
export function tellSources(
  mods: readonly { readonly folder?: string }[],
  packs: readonly string[],
  dir: string,
): void {
  tellSupervisor({ type: 'sources', folders: mods.flatMap(({ folder }) => folder ?? []), packs, dir });
}

/** Has the supervisor pass on the paths of saved files. Gives the function that stops listening. */
export function onSaved(listener: (paths: readonly string[]) => void): () => void {
  const onMessage = ({ saved }: SavedFiles): void => listener(saved);
  process.on('message', onMessage);
  tellSupervisor({ type: 'following' });
  return () => void process.off('message', onMessage);
}

/**
 * Stops as at Ctrl-C when the supervisor disconnects. That is how a supervisor asks for a stop, because Windows has no
 * signal that lets a process save.
 */
export function stopWithSupervisor(): void {
  if (!isSupervised) return;
  if (!process.connected) process.exit();
  process.once('disconnect', () => {
    const isHandled = process.emit('SIGTERM');
    if (!isHandled) process.exit();
  });
}
