import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf, TwillError } from '@twillmc/core';
import { readOrCreateSecret } from '@twillmc/management/node';
import { z } from 'zod';
import { folderOfServer } from '../running/find-project.js';
import { ServerProperties } from '../running/server-properties.js';
import { print } from '../terminal.js';
import { typedPath } from '../typed-path.js';
import { callServer, type Target } from './call-server.js';
import { readEndpoint } from './endpoint-file.js';
import { SECRET_FILE, SECRET_KEY } from './management-settings.js';

const SECRET_VARIABLE = 'TWILL_MANAGEMENT_SECRET';
const DOCUMENT = z.object({
  methods: z.array(
    z.object({
      name: z.string(),
      description: z.string().default(''),
      params: z.array(z.object({ name: z.string() })).default([]),
      result: z.unknown().optional(),
    }),
  ),
});

/** The options of `twill rpc`. */
export interface RpcOptions {
  readonly list?: boolean;
  readonly dir?: string;
  readonly url?: string;
  readonly ca?: string;
  readonly plainText?: boolean;
}

function refuse(message: string): never {
  throw new TwillError('INVALID_ARGUMENT', message);
}

async function localTarget(dir: string): Promise<Target> {
  const { url, certificate } =
    (await readEndpoint(dir)) ??
    refuse(`No server with management is running in ${dir}. Start one with --management, or give --dir or --url`);
  const secret = (await ServerProperties.read(dir)).string(SECRET_KEY) ?? (await readSecret(join(dir, SECRET_FILE)));
  // The server's own certificate is the one to trust, whoever signed it and whichever name it has.
  const tls = { ca: certificate, allowPartialTrustChain: true, checkServerIdentity: () => undefined };
  return { url, secret, tls: certificate === undefined ? undefined : tls };
}

async function readSecret(file: string): Promise<string> {
  // A new secret would be of no use: the running server has the old one.
  await readFile(file).catch((cause) => refuse(`The secret cannot be read: ${messageOf(cause)}`));
  return readOrCreateSecret(file);
}

async function remoteTarget(url: string, { ca, plainText }: RpcOptions): Promise<Target> {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed || !/^wss?:$/.test(parsed.protocol) || parsed.username || parsed.password)
    refuse('--url is an address such as wss://example.org:25585');
  if (parsed.protocol === 'ws:' && !plainText && !/^(localhost|127(\.\d+){3}|\[::1\])$/.test(parsed.hostname))
    refuse(`ws:// would send the secret to ${parsed.hostname} unencrypted. Use wss://, or pass --plain-text`);
  // An argument would show in the list of processes.
  const secret = process.env[SECRET_VARIABLE]?.trim() || refuse(`With --url, put the secret in ${SECRET_VARIABLE}`);
  if (ca === undefined) return { url, secret };
  const trusted = await readFile(typedPath(ca)).catch((cause) => refuse(`--ca cannot be read: ${messageOf(cause)}`));
  return { url, secret, tls: { ca: trusted } };
}

function parseParameter(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (cause) {
    return refuse(`The parameter is not JSON: ${messageOf(cause)}. Text needs its quotes, as in '"Hello"'`);
  }
}

function printMethods(document: unknown): void {
  const { methods } = DOCUMENT.safeParse(document).data ?? refuse('The server did not answer with an OpenRPC document');
  const rows = methods.map(({ name, params, description, result }) => {
    const usage = [name, ...params.map((parameter) => `<${parameter.name}>`)].join(' ');
    return { usage, description, heading: result === undefined ? 'Notifications:' : 'Methods:' };
  });
  const width = rows.reduce((widest, { usage }) => Math.min(Math.max(widest, usage.length), 50), 0);
  for (const heading of ['Methods:', 'Notifications:']) {
    print(heading);
    for (const row of rows.filter((each) => each.heading === heading).sort((a, b) => (a.usage < b.usage ? -1 : 1)))
      print(`  ${row.usage.padEnd(width)}  ${row.description}`.trimEnd());
  }
}

/** Runs `twill rpc`. */
export async function runRpc(method: string | undefined, json: string | undefined, options: RpcOptions): Promise<void> {
  if ((method === undefined) === !options.list) refuse('Name a method to call, or pass --list to see them');
  const params = json === undefined ? [] : [parseParameter(json)];
  const { url, dir } = options;
  const target = await (url === undefined ? localTarget(folderOfServer(dir)) : remoteTarget(url, options));
  const result = await callServer(target, method ?? 'rpc.discover', params);
  if (options.list) printMethods(result);
  else print(JSON.stringify(result ?? null, undefined, 2));
}
