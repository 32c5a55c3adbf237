import { readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { messageOf, TwillError } from '@twillmc/core';
import { decodeText } from '@twillmc/core/text';
import type { VelocityOptions } from '@twillmc/host-flying-squid';
import type { ServerProperties } from '../running/server-properties.js';

const VARIABLE = 'TWILL_VELOCITY_SECRET';
const MAX_BYTES = 4096;

async function readSecret(file: string): Promise<string> {
  try {
    if ((await stat(file)).size > MAX_BYTES) throw new Error(`It has more than ${MAX_BYTES} bytes`);
    // Velocity joins the lines too.
    return decodeText(await readFile(file), file).replace(/[\r\n]/g, '');
  } catch (cause) {
    const message = `The velocity-secret-file ${file} cannot be read: ${messageOf(cause)}`;
    throw new TwillError('UNREADABLE_FILE', message, { cause });
  }
}

/** The Velocity settings, if there are any. Incomplete ones throw, because ignoring them would leave the server open. */
export async function velocityOf(properties: ServerProperties, dir: string): Promise<VelocityOptions | undefined> {
  const [name, onlineMode] = [properties.string('velocity-secret-file'), properties.boolean('velocity-online-mode')];
  const file = name && resolve(dir, name);
  const secret = process.env[VARIABLE] ?? (file && (await readSecret(file)));
  if (secret === undefined && onlineMode === undefined) return undefined;
  if (secret?.trim()) return { secret, onlineMode };
  const fault =
    secret === undefined
      ? `${properties.file} has velocity-online-mode, but no velocity-secret-file`
      : `${VARIABLE in process.env ? VARIABLE : file} is empty, and must hold the proxy's secret`;
  throw new TwillError('INVALID_ARGUMENT', fault);
}
