import { isIPv4 } from 'node:net';
import { createSecureContext, type SecureContextOptions } from 'node:tls';
import type { SaveSetting } from '@twillmc/access-lists';
import { normalizeIp } from '@twillmc/access-lists/internal';
import { messageOf, TwillError } from '@twillmc/core';
import { checkInteger } from '@twillmc/game/internal';
import { checkSecret } from './secret.js';

/** What a listener takes from its clients. Each is a whole number from 1 on. */
export interface ManagementLimits {
  /** The size of a message from a client. A larger one ends the connection. Default: 1 MiB. */
  readonly maxFrameBytes: number;
  /** The requests in a batch. A longer one is refused whole. Default: 100. */
  readonly maxBatchLength: number;
  /** The frames of one client that are being answered. Further ones wait. Default: 16. */
  readonly maxCallsInFlight: number;
  /** What may wait for a client to read it. Past that, the client is cut off. Default: 4 MiB. */
  readonly maxQueuedBytes: number;
  /** The clients at one time. Default: 256. */
  readonly maxConnections: number;
  /** The milliseconds that a handler may take. Default: 60,000. */
  readonly timeout: number;
}

/** Options of `startManagementServer`. */
export interface ManagementOptions {
  /** 40 letters and digits, as from `readOrCreateSecret`. Whoever has it controls the server. */
  readonly secret: string;
  /** Default: `127.0.0.1`, which `localhost` also means. */
  readonly host?: string;
  /** Default: 0, which picks a free one. */
  readonly port?: number;
  /** The pages that may connect, such as `https://panel.example`, compared exactly. Default: none. */
  readonly allowedOrigins?: readonly string[];
  /** Node's TLS options: `pfx` and `passphrase`, or `cert` and `key`. Default: plain text. */
  readonly tls?: SecureContextOptions;
  /** Allows listening without TLS where other machines can connect. */
  readonly allowPlainText?: boolean;
  /** The seconds between `server/status` notifications. Default: 0, which is none. */
  readonly statusHeartbeatInterval?: number;
  /** Stores a setting that a client changes. Default: it lasts until the server stops. */
  readonly saveSetting?: SaveSetting;
  readonly limits?: Partial<ManagementLimits>;
}

const DEFAULT_LIMITS: ManagementLimits = {
  maxFrameBytes: 1024 * 1024,
  maxBatchLength: 100,
  maxCallsInFlight: 16,
  maxQueuedBytes: 4 * 1024 * 1024,
  maxConnections: 256,
  timeout: 60_000,
};
const MAX_INT = 2 ** 31 - 1;

/** The longest heartbeat interval, in seconds, that a timer can have. */
export const MAX_HEARTBEAT_SECONDS = 2_147_483;

/** The address to listen on. */
export function hostOf({ host = 'localhost' }: ManagementOptions): string {
  // Node would take an empty one to mean every interface.
  if (typeof host !== 'string' || host.trim() === '')
    throw new TwillError('INVALID_ARGUMENT', 'The management host is an address or a name, such as 127.0.0.1');
  return host.toLowerCase() === 'localhost' ? '127.0.0.1' : host;
}

/** Whether only this machine can reach an address. A name could resolve to anything. */
export function isLoopback(host: string): boolean {
  const ip = normalizeIp(host) ?? '';
  return ip === '::1' || (isIPv4(ip) && ip.startsWith('127.'));
}

/** The limits, with the defaults filled in. */
export function limitsOf({ limits = {} }: ManagementOptions): ManagementLimits {
  const entries = Object.entries(DEFAULT_LIMITS).map(([name, fallback]) => {
    return [name, checkInteger(limits[name as keyof ManagementLimits] ?? fallback, name, 1, MAX_INT)];
  });
  return Object.fromEntries(entries);
}

function checkTls(tls: SecureContextOptions): void {
  try {
    if (!tls.pfx && !(tls.cert && tls.key)) throw new Error('there is no certificate with its key');
    createSecureContext(tls);
  } catch (cause) {
    const reason = messageOf(cause).replace('mac verify failure', 'the password is wrong');
    throw new TwillError('INVALID_KEYSTORE', `The management listener cannot use its TLS keys: ${reason}`, { cause });
  }
}

/**
 * Checks options without listening, so that a host can stop before it loads a world.
 *
 * @throws `INVALID_SECRET` unless the secret is 40 letters and digits, `INVALID_KEYSTORE` if the TLS keys cannot be used,
 * `TLS_REQUIRED` for plain text beyond loopback without `allowPlainText`, and `INVALID_ARGUMENT` for any other option.
 * @example
 * checkManagementOptions({ secret: await readOrCreateSecret('run/management-secret.txt'), port: 25585 });
 */
export function checkManagementOptions(options: ManagementOptions): void {
  const { secret, port = 0, allowedOrigins = [], tls, allowPlainText, statusHeartbeatInterval = 0 } = options;
  const host = hostOf(options);
  checkSecret(secret, 'The management secret');
  checkInteger(port, 'The management port', 0, 65_535);
  checkInteger(statusHeartbeatInterval, 'The heartbeat interval', 0, MAX_HEARTBEAT_SECONDS);
  limitsOf(options);
  // A string's `includes` would match any part of it.
  if (!Array.isArray(allowedOrigins)) throw new TwillError('INVALID_ARGUMENT', 'The allowed origins are an array');
  if (tls) checkTls(tls);
  else if (allowPlainText !== true && !isLoopback(host)) {
    const message = `The management listener needs TLS on ${host}, where others could read its secret`;
    throw new TwillError('TLS_REQUIRED', message);
  }
}
