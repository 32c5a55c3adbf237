import { createHash, randomInt, timingSafeEqual } from 'node:crypto';
import { chmod, stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { TwillError } from '@twillmc/core';
import { writeFileAtomic } from '@twillmc/core/node';
import { decodeText } from '@twillmc/core/text';
import { FolderFiles } from '@twillmc/game/node';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const OWNER_ONLY = 0o600;
const MAX_FILE_BYTES = 4096;

/** Returns `secret` if it has the game's form. The error names `what`, and never shows the value. */
export function checkSecret(secret: string, what: string): string {
  if (typeof secret === 'string' && /^[A-Za-z0-9]{40}$/.test(secret)) return secret;
  throw new TwillError('INVALID_SECRET', `${what} must be exactly 40 characters of A-Z, a-z and 0-9`);
}

/** Makes a test for the secret whose time tells nothing of it. Digests have one length, whatever is offered. */
export function secretTest(secret: string): (offered: string) => boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  const expected = digest(secret);
  return (offered) => timingSafeEqual(digest(offered), expected);
}

/**
 * Returns the secret in a file. If the file is missing or blank, it writes a new secret first. Either way, only the
 * file's owner can read it afterwards.
 *
 * @throws `INVALID_SECRET` if the file holds other text, `INVALID_ENCODING` if it is not text, and `LIMIT_EXCEEDED` if
 * it has more than 4,096 bytes.
 * @example
 * const secret = await readOrCreateSecret('run/management-secret.txt');
 */
export async function readOrCreateSecret(file: string): Promise<string> {
  const bytes = await new FolderFiles(dirname(file)).read(basename(file), MAX_FILE_BYTES);
  const text = bytes ? decodeText(bytes, file).trim() : '';
  if (text !== '') {
    if ((await stat(file)).mode & 0o077) await chmod(file, OWNER_ONLY);
    return checkSecret(text, `The secret in ${file}`);
  }
  const secret = Array.from({ length: 40 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
  await writeFileAtomic(file, `${secret}\n`, { mode: OWNER_ONLY });
  return secret;
}
