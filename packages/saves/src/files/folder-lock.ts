import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { constants } from 'node:fs';
import { open, realpath } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { TwillError } from '@twillmc/core';

type Unlock = () => Promise<void>;

// The flag of macOS and the BSDs that takes a lock with `open`. Node has no name for it.
const O_EXLOCK = 0x20;
const SOCKET_NAME_LENGTH = 108;

async function lockByFile(folder: string): Promise<Unlock> {
  const file = await open(
    join(folder, 'twill.lock'),
    constants.O_CREAT | constants.O_RDWR | constants.O_NONBLOCK | O_EXLOCK,
  );
  return () => file.close();
}

async function listenOn(path: string): Promise<Unlock> {
  const server = createServer((socket) => socket.destroy());
  server.listen({ path, exclusive: true }).unref();
  await once(server, 'listening');
  return promisify(server.close.bind(server));
}

/** Holds a name that the system gives to one process at a time: an abstract socket on Linux, a named pipe on Windows. */
async function lockByName(folder: string): Promise<Unlock> {
  const name = `twill-${createHash('sha256').update(folder).digest('hex')}`;
  if (process.platform === 'win32') return listenOn(`\\\\.\\pipe\\${name}`);
  // Bun refuses a name of the full length. It has this one in common with Node from 22 on.
  if (process.versions.bun) return listenOn(`\0${name}`);
  // Node 20 fills a shorter name up with zeros and later versions do not, which makes it another name.
  const unlockFull = await listenOn(`\0${name}`.padEnd(SOCKET_NAME_LENGTH, '\0'));
  if (Number.parseInt(process.versions.node, 10) < 22) return unlockFull;
  try {
    // An earlier release of Twill holds only this one.
    const unlockShort = await listenOn(`\0${name}`);
    return () => unlockShort().finally(unlockFull);
  } catch (error) {
    await unlockFull();
    throw error;
  }
}

/**
 * Takes a folder for this process, and gives the function that lets go of it. The system ends the lock with the process,
 * so a crash leaves nothing to clean up. Throws `FOLDER_IN_USE`.
 */
export async function lockFolder(folder: string): Promise<Unlock> {
  const lock = ['linux', 'android', 'win32'].includes(process.platform) ? lockByName : lockByFile;
  try {
    return await lock(await realpath(folder));
  } catch (cause) {
    if (!['EADDRINUSE', 'EAGAIN'].includes((cause as NodeJS.ErrnoException).code ?? '')) throw cause;
    throw new TwillError('FOLDER_IN_USE', `Another server is using ${folder}. Stop it, or choose another folder`);
  }
}
