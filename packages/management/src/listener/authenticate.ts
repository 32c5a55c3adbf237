import type { IncomingHttpHeaders } from 'node:http';

/** The sub-protocol of browsers, which cannot set a header. */
export const SUB_PROTOCOL = 'minecraft-v1';
const BEARER = 'Bearer ';

/** Why a request is refused, or else the origin that it was let in for. */
export type AuthResult = { readonly refusal: string } | { readonly origin: string | undefined };

/** Checks a request's credentials. A bearer token decides alone, even if it is wrong. */
export function authenticate(
  { authorization, origin, 'sec-websocket-protocol': protocols }: IncomingHttpHeaders,
  isSecret: (offered: string) => boolean,
  allowedOrigins: readonly string[],
): AuthResult {
  const check = (offered: string, from?: string): AuthResult =>
    isSecret(offered.trim()) ? { origin: from } : { refusal: 'Invalid API key' };
  if (authorization?.startsWith(BEARER)) return check(authorization.slice(BEARER.length));
  if (!protocols?.startsWith(`${SUB_PROTOCOL},`)) return { refusal: 'Missing API key' };
  if (!origin || !allowedOrigins.includes(origin)) return { refusal: 'Origin Not Allowed' };
  return check(protocols.slice(SUB_PROTOCOL.length + 1), origin);
}
