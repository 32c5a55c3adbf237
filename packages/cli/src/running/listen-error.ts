import { messageOf, TwillError } from '@twillmc/core';

/** Says why a server could not listen, and what to do about it. */
export function explainListenError(cause: unknown, host: string, port: number): TwillError {
  const notHere = `${host} is not an address of this machine. Choose another with --host`;
  const reasons: Record<string, string> = {
    EADDRINUSE: `Port ${port} is already in use on ${host}. Stop what is using it, or choose another with --port`,
    EACCES: `This user may not listen on port ${port}. Choose another with --port`,
    EADDRNOTAVAIL: notHere,
    ENOTFOUND: notHere,
    EAI_AGAIN: notHere,
  };
  const reason = reasons[(cause as NodeJS.ErrnoException).code ?? ''];
  return new TwillError('LISTEN_FAILED', reason ?? `Cannot listen on ${host}:${port}: ${messageOf(cause)}`, { cause });
}
