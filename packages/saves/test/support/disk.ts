import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
import { basename, dirname } from 'node:path';
import { onTestFinished } from 'vitest';

/** Paths below this are on the disk that is mounted. A write that outlasts its test fails, since no real folder can be here. */
export const MOUNT = `/dev/null/simulated-disk-${process.pid}`;

const fail = (code, path) => {
  throw Object.assign(new Error(`${code}: ${path}`), { code });
};
const newFolder = () => ({ names: new Map(), synced: new Map(), changes: [] });

const callers = (count) =>
  [...new Error().stack.matchAll(/at (?:async )?(\S+) \(.*\/src\//g)]
    .slice(0, count)
    .map((match) => match[1])
    .join(' < ');

function apply(names, change) {
  for (const [name, node] of change) node ? names.set(name, node) : names.delete(name);
  return names;
}

/**
 * A disk that promises no more than POSIX does. A file's content is durable once the file is synced, and a name once its
 * folder is. Of the changes to a folder since then, any may be kept.
 */
export class Disk {
  /** Called before each step that changes something. What it throws fails the step. */
  beforeStep = (_step, _path) => {};
  /** Gives whether to leave out an fsync, by the functions that called it. */
  skipsSync?: (callers: string) => boolean;

  constructor(readonly root = newFolder()) {}

  /** The disk after its process is killed. The system still has what was not synced. */
  afterKill() {
    const copies = new Map();
    const copyNames = (names) => [...names].map(([name, node]) => [name, node && copy(node)]);
    const copy = (node) => {
      if (!copies.has(node) && !node.names) copies.set(node, { ...node });
      if (!copies.has(node)) {
        const [names, synced] = [new Map(copyNames(node.names)), new Map(copyNames(node.synced))];
        copies.set(node, { names, synced, changes: node.changes.map(copyNames) });
      }
      return copies.get(node);
    };
    return new Disk(copy(this.root));
  }

  /** The disk after a power cut. `keeps` decides on each change of a name that was not synced. Such content is torn. */
  afterPowerCut(keeps = (_isLast) => false) {
    const survivor = (node) => {
      if (!node.names) {
        const bytes = node.isSynced ? node.bytes : node.bytes.subarray(0, node.bytes.length >> 1);
        return { bytes, isSynced: true };
      }
      const kept = node.changes
        .filter((change) => keeps(change === node.changes.at(-1)))
        .reduce(apply, new Map(node.synced));
      const names = new Map([...kept].map(([name, child]) => [name, survivor(child)]));
      return { names, synced: new Map(names), changes: [] };
    };
    return new Disk(survivor(this.root));
  }

  /** Every file's content, by its path below a folder. */
  files(folder = this.root, prefix = '') {
    return [...folder.names].flatMap(([name, node]) =>
      node.names ? this.files(node, `${prefix}${name}/`) : [[prefix + name, node.bytes]],
    );
  }

  #find(path) {
    const parts = path.slice(MOUNT.length).split('/').filter(Boolean);
    return parts.reduce((node, name) => node?.names?.get(name), this.root);
  }

  #get(path) {
    return this.#find(path) ?? fail('ENOENT', path);
  }

  #change(path, ...change) {
    const folder = this.#get(dirname(path));
    apply(folder.names, change);
    folder.changes.push(change);
  }

  // What follows has the shape of node:fs/promises.

  realpath(path) {
    return this.#get(path) && path;
  }

  stat(path) {
    const { bytes } = this.#get(path);
    return { size: bytes?.length, mode: 0o644, isFile: () => bytes !== undefined };
  }

  readFile(path) {
    return Buffer.from(this.#get(path).bytes);
  }

  readdir(path, options?) {
    return options?.recursive ? this.files(this.#get(path)).map(([name]) => name) : [...this.#get(path).names.keys()];
  }

  mkdir(path) {
    if (this.#find(path)) return undefined;
    const firstMade = this.mkdir(dirname(path)) ?? path;
    this.beforeStep('mkdir', path);
    this.#change(path, [basename(path), newFolder()]);
    return firstMade;
  }

  rename(from, to) {
    this.beforeStep('rename', to);
    this.#change(from, [basename(from), undefined], [basename(to), this.#get(from)]);
  }

  rm(path) {
    if (!this.#find(path)) return;
    this.beforeStep('remove', path);
    this.#change(path, [basename(path), undefined]);
  }

  open(path, flags) {
    if (flags === 'wx') this.#change(path, [basename(path), { bytes: Buffer.alloc(0), isSynced: true }]);
    const node = this.#get(path);
    return {
      chmod: async () => {},
      close: async () => {},
      writeFile: async (bytes) => {
        this.beforeStep('write', path);
        Object.assign(node, { bytes: Buffer.from(bytes), isSynced: false });
      },
      sync: async () => {
        this.beforeStep('sync', path);
        if (this.skipsSync?.(callers(node.names ? 2 : 1))) return;
        Object.assign(node, node.names ? { synced: new Map(node.names), changes: [] } : { isSynced: true });
      },
    };
  }
}

/** Puts simulated disks under `node:fs/promises` until the test ends. Gives the function that mounts one. */
export function simulateDisks() {
  const names = ['realpath', 'stat', 'readFile', 'readdir', 'mkdir', 'rename', 'rm', 'open'];
  const real = Object.fromEntries(names.map((name) => [name, fs[name]]));
  let mounted: Disk;
  for (const name of names) {
    fs[name] = async (path, ...rest) =>
      String(path).startsWith(MOUNT) ? mounted[name](path, ...rest) : real[name](path, ...rest);
  }
  syncBuiltinESMExports();
  onTestFinished(() => {
    Object.assign(fs, real);
    syncBuiltinESMExports();
  });
  return (disk = new Disk()) => {
    mounted = disk;
    return disk;
  };
}
