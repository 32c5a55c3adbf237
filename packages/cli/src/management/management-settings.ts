import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import type { AccessListOptions } from '@twillmc/access-lists';
import { messageOf, TwillError } from '@twillmc/core';
import { decodeText } from '@twillmc/core/text';
import { FolderFiles } from '@twillmc/game/node';
import { checkManagementOptions, type ManagementOptions, readOrCreateSecret } from '@twillmc/management/node';
import { parseHost } from '../running/options.js';
import type { ServerProperties } from '../running/server-properties.js';
import { printError } from '../terminal.js';

/** Where a generated secret is kept, in the server's folder. */
export const SECRET_FILE = 'management-secret.txt';
/** The key of a secret that the owner has chosen. */
export const SECRET_KEY = 'management-server-secret';

const KEYSTORE_KEY = 'management-server-tls-keystore';
const TLS_KEY = 'management-server-tls-enabled';
const PASSWORD_VARIABLE = 'MINECRAFT_MANAGEMENT_TLS_KEYSTORE_PASSWORD';
const MAX_SECRET_BYTES = 4096;
const MAX_KEYSTORE_BYTES = 1024 * 1024;

const ADVICE: Readonly<Record<string, string>> = {
  INVALID_SECRET: `Correct ${SECRET_KEY}, or leave it empty to have one generated`,
  INVALID_KEYSTORE: `${KEYSTORE_KEY} names a PKCS12 file, and ${PASSWORD_VARIABLE} can hold its password`,
  TLS_REQUIRED: `Name a PKCS12 file in ${KEYSTORE_KEY}, or accept plain text with ${TLS_KEY}=false`,
};

/** What `server.properties` says of the operators and the allowlist. */
export function accessOptionsOf(properties: ServerProperties): AccessListOptions {
  return {
    useAllowlist: properties.boolean('white-list'),
    enforceAllowlist: properties.boolean('enforce-whitelist'),
    operatorLevel: properties.integer('op-permission-level', 0, 4),
  };
}

function hostIn(properties: ServerProperties): string | undefined {
  return properties.parse('management-server-host', 'an address without a port, such as 127.0.0.1', (text) => {
    try {
      return parseHost(text);
    } catch {
      return undefined;
    }
  });
}

function originsIn(properties: ServerProperties): string[] {
  const origins = properties.string('management-server-allowed-origins')?.split(',').filter(Boolean) ?? [];
  for (const origin of origins.filter((each) => /[\sA-Z*"]|\/\/.*\//.test(each))) {
    const rule = 'Origins are compared exactly: no spaces, capitals, wildcards or paths';
    printError(`warning: No browser sends the allowed origin ${JSON.stringify(origin)}. ${rule}`);
  }
  return origins;
}

async function keysIn(properties: ServerProperties, dir: string): Promise<ManagementOptions['tls']> {
  const [enabled, keystore] = [properties.boolean(TLS_KEY), properties.string(KEYSTORE_KEY)];
  if (!(enabled ?? keystore)) return undefined;
  if (keystore === undefined)
    throw new TwillError('INVALID_VALUE', `${properties.file}: ${TLS_KEY} is true, but ${KEYSTORE_KEY} names no file`);
  const file = resolve(dir, keystore);
  try {
    if ((await stat(file)).size > MAX_KEYSTORE_BYTES) throw new Error(`It has more than ${MAX_KEYSTORE_BYTES} bytes`);
    const passphrase = process.env[PASSWORD_VARIABLE] || properties.string(`${KEYSTORE_KEY}-password`);
    return { pfx: await readFile(file), passphrase };
  } catch (cause) {
    throw new TwillError('INVALID_KEYSTORE', `The keystore ${file} cannot be read: ${messageOf(cause)}`, { cause });
  }
}

/** Gives the secret in a file. */
type SecretReader = (file: string) => Promise<string>;

/** For a check, which leaves the file as it is. One that is missing or blank would get a good secret. */
export const peekSecret: SecretReader = async (file) => {
  const bytes = await new FolderFiles(dirname(file)).read(basename(file), MAX_SECRET_BYTES);
  const secret = (bytes && decodeText(bytes, file).trim()) || 'x'.repeat(40);
  try {
    checkManagementOptions({ secret });
    return secret;
  } catch (cause) {
    throw new TwillError('INVALID_SECRET', `${file}: ${messageOf(cause)}`, { cause });
  }
};

async function secretIn(properties: ServerProperties, dir: string, readSecret: SecretReader): Promise<string> {
  // Not through `parse`, whose error would show it.
  const secret = properties.string(SECRET_KEY);
  if (secret === undefined) return readSecret(join(dir, SECRET_FILE));
  if (process.platform !== 'win32' && (await stat(properties.file)).mode & 0o044)
    printError(`warning: Other users can read the management secret in ${properties.file}`);
  return secret;
}

/** What `server.properties` says of the listener. Throws if it could not start that way. */
export async function listenerOptionsOf(
  properties: ServerProperties,
  dir: string,
  readSecret: SecretReader = readOrCreateSecret,
): Promise<ManagementOptions> {
  const options: ManagementOptions = {
    host: hostIn(properties),
    port: properties.integer('management-server-port', 0, 65_535),
    allowedOrigins: originsIn(properties),
    statusHeartbeatInterval: properties.integer('status-heartbeat-interval', 0, 2_147_483),
    allowPlainText: properties.boolean(TLS_KEY) === false,
    tls: await keysIn(properties, dir),
    secret: await secretIn(properties, dir, readSecret),
  };
  try {
    checkManagementOptions(options);
    return options;
  } catch (cause) {
    if (!(cause instanceof TwillError && cause.code in ADVICE)) throw cause;
    throw new TwillError(cause.code, `${properties.file}: ${cause.message}. ${ADVICE[cause.code]}`, { cause });
  }
}
