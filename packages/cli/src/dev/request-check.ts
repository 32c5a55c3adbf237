import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';

/**
 * Why a request is refused, if it is. Any site that the user visits can send requests to this port, either openly,
 * which `Origin` shows, or by pointing a name of its own here, which `Host` shows. An address cannot be re-pointed.
 */
export function refusalOf({ headers }: IncomingMessage, boundHost: string): string | undefined {
  const host = headers.host?.toLowerCase() ?? '';
  const [, bracketed, plain] = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d{1,5})?$/.exec(host) ?? [];
  const name = bracketed ?? plain ?? '';
  if (!isIP(name) && name !== 'localhost' && name !== boundHost.toLowerCase()) {
    return 'The Host header must be localhost, an IP address, or the name given to --host';
  }
  // Programs send no origin, and browsers always do where it matters.
  if (headers.origin !== undefined && headers.origin.toLowerCase() !== `http://${host}`) {
    return 'Requests from other origins are refused';
  }
  return undefined;
}

/** The headers of every response. The page may load from and connect to its own origin, and nothing else. */
export const SECURITY_HEADERS: Readonly<Record<string, string>> = {
  'Content-Security-Policy': [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self' data: blob:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};
