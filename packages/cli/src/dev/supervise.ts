import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { STOP_SIGNALS } from '../running/process-events.js';
import { print, printError } from '../terminal.js';
import { type SavedFiles, type ServerMessage, SUPERVISED_VARIABLE } from './supervisor-link.js';

// An editor saves in several steps, and "save all" changes several files.
const QUIET_MILLISECONDS = 80;
const CODE = /\.([cm]?[jt]s|json)$/;
const NOT_SOURCE = /^(\..*|node_modules|vendor|tests?)$|\.(test|spec)\.|~$/;

type Sources = Extract<ServerMessage, { type: 'sources' }>;

const isWithin = (folder: string, path: string): boolean => path === folder || path.startsWith(folder + sep);

/** Calls `changed` for the mods' code and assets, and for packs. What the server itself writes does not count. */
function watchSources({ folders, packs, dir }: Sources, changed: (file: string) => void): FSWatcher {
  const roots = [...folders, ...packs];
  const written = roots.some((root) => isWithin(dir, root))
    ? ['world', 'config'].map((name) => dir + sep + name)
    : [dir];
  const ignored = (path: string): boolean =>
    !roots.includes(path) && (NOT_SOURCE.test(basename(path)) || written.some((folder) => isWithin(folder, path)));
  // `level-name` can give the world another folder.
  const isInWorld = (path: string): boolean =>
    isWithin(dir, path) && existsSync(join(dir, relative(dir, path).split(sep)[0] ?? '', 'region'));
  // The server's lists of operators and bans are JSON too.
  const isServersList = (path: string): boolean =>
    !path.endsWith('package.json') && path === `${dir}${sep}${basename(path, '.json')}.json`;
  const matters = (path: string): boolean =>
    packs.some((pack) => isWithin(pack, path)) ||
    folders.some((folder) => isWithin(`${folder}${sep}assets`, path)) ||
    (CODE.test(path) && !isServersList(path));
  return watch(roots, { ignoreInitial: true, ignored })
    .on('all', (_, path) => {
      if (matters(path) && !isInWorld(path)) changed(path);
    })
    .on('error', (error) => printError(`warning: Changes may be missed: ${error}`));
}

/**
 * Runs this same command in a child process and tells it of saved files. It is started again if it asks for that, or
 * cannot listen. Gives the exit code of the last run.
 */
export async function supervise(): Promise<number> {
  let child: ChildProcess | undefined;
  let watcher: FSWatcher | undefined;
  let watched: string | undefined;
  let port: number | undefined;
  let timer: NodeJS.Timeout | undefined;
  /** What to do when the child exits. `run` means that nobody has asked it to. */
  let next: 'run' | 'restart' | 'stop' = 'run';
  let wake: (() => void) | undefined;
  let following = false;
  const saved = new Set<string>();

  const endChild = (then: 'restart' | 'stop'): void => {
    if (next !== 'stop') next = then;
    if (child?.connected) child.disconnect();
    wake?.();
  };
  const changed = (file: string): void => {
    saved.add(file);
    clearTimeout(timer);
    timer = setTimeout(() => {
      // A server that ends meanwhile is dealt with as any that ends.
      if (following && child?.connected) child.send({ saved: [...saved] } satisfies SavedFiles, () => {});
      else {
        if (next === 'run') print(`${relative(process.cwd(), file)} changed. Restarting`);
        endChild('restart');
      }
      saved.clear();
    }, QUIET_MILLISECONDS);
  };
  const onMessage = (message: ServerMessage): void => {
    if (message.type === 'listening') port = message.port;
    else if (message.type === 'following') following = true;
    else if (message.type === 'restart') endChild('restart');
    else if (JSON.stringify(message) !== watched) {
      watched = JSON.stringify(message);
      void watcher?.close();
      watcher = watchSources(message, changed);
    }
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    // A second one ends a server whose saving hangs.
    if (next === 'stop') child?.kill(signal);
    endChild('stop');
  };
  for (const signal of STOP_SIGNALS) process.on(signal, onSignal);

  const runOnce = async (): Promise<number> => {
    next = 'run';
    following = false;
    const [, program = '', ...args] = process.argv;
    const env = { ...process.env, [SUPERVISED_VARIABLE]: `${port ?? ''}` };
    child = fork(program, args, { env });
    child.on('message', onMessage);
    const [code] = await once(child, 'exit');
    child = undefined;
    return code ?? 1;
  };
  // A function, because the compiler does not see that callbacks change the variable.
  const nextStep = (): typeof next => next;
  for (let first = true; ; first = false) {
    const code = await runOnce();
    // A mistake made while editing is mended by the next save. One that was there at the start is the command's error.
    if (nextStep() === 'run' && code !== 0 && !first) {
      print('Waiting for a change');
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
    if (nextStep() === 'restart') continue;
    clearTimeout(timer);
    await watcher?.close();
    return code;
  }
}
