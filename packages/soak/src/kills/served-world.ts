import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { ChunkPos } from '@twillmc/core';
import { ROOT } from '@twillmc/dev-tools/workspace';
import { startFlyingSquid } from '@twillmc/host-flying-squid';
import { STATIONS, serverExamples, terrain } from '../arena.js';

const SOAK_MOD = fileURLToPath(new URL('mod', import.meta.url));
const PROPERTIES = 'server-ip=127.0.0.1\nserver-port=0\nonline-mode=false\nview-distance=1\nmax-players=1000\n';
const ARENA_RADIUS = 2;

/** Makes a server's folder with the arena saved in it, since `twill serve` takes no terrain. */
export async function buildArena(dir: string): Promise<void> {
  writeFileSync(join(dir, 'server.properties'), PROPERTIES);
  const { game } = await startFlyingSquid({ dir, terrain, host: '127.0.0.1', port: 0, viewDistance: 1 });
  for (const world of game.worlds) {
    for (const { x, z } of STATIONS.map(ChunkPos.containing)) {
      for (let east = -ARENA_RADIUS; east <= ARENA_RADIUS; east++) {
        for (let south = -ARENA_RADIUS; south <= ARENA_RADIUS; south++)
          (await world.forceChunk({ x: x + east, z: z + south })).chunk.markDirty();
      }
    }
  }
  await game.stop();
}

/** The built `twill serve`, with the example mods. All that it writes to standard error is a problem. */
export class ServeProcess {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #closed: Promise<unknown>;
  readonly #lines: AsyncIterator<string>;

  constructor(dir: string, args: readonly string[], onProblem: (line: string) => void) {
    const command = [join(ROOT, 'packages/cli/dist/bin.js'), 'serve', ...serverExamples(), SOAK_MOD, '--dir', dir];
    this.#child = spawn(process.execPath, ['--no-deprecation', ...command, ...args]);
    this.#closed = once(this.#child, 'close');
    this.#lines = createInterface({ input: this.#child.stdout })[Symbol.asyncIterator]();
    createInterface({ input: this.#child.stderr }).on('line', (line) => onProblem(`server: ${line}`));
  }

  /** Types a line into its console. */
  type(line: string): void {
    this.#child.stdin.write(`${line}\n`);
  }

  /** The first group of the next line that matches. Rejects if the process ends first. */
  async read(pattern: RegExp): Promise<string> {
    for (let line = await this.#lines.next(); !line.done; line = await this.#lines.next()) {
      const match = pattern.exec(line.value);
      if (match) return match[1] ?? '';
    }
    throw new Error(`The server ended without printing ${pattern}`);
  }

  /** Sends SIGKILL, and waits for the end. */
  async kill(): Promise<void> {
    this.#child.kill('SIGKILL');
    await this.#closed;
  }
}
