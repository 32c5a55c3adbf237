import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { bus, type Problem, Scope } from '@twillmc/core';
import { expect, onTestFinished } from 'vitest';

/** The problems reported from now until the test ends. */
export function collectProblems(): Problem[] {
  const problems: Problem[] = [];
  onTestFinished(Scope.detached(() => bus.on('problem', (problem) => problems.push(problem))).dispose);
  return problems;
}

/** Runs `action` as the mod `owner`, and undoes what it registers when the test ends. */
export function asMod<Result>(owner: string, action: (scope: Scope) => Result): Result {
  const scope = new Scope(owner);
  onTestFinished(() => scope.dispose());
  return scope.run(() => action(scope));
}

/** An empty folder that is deleted when the test ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'twill-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** For `toThrow`: matches a `TwillError` with this code, whose message contains `text`. */
export function twillError(code: string, text = ''): Error {
  return expect.objectContaining({ code, message: expect.stringContaining(text) });
}

/** Collects garbage, so that a `WeakRef` to something unreachable is cleared. */
export async function collectGarbage(): Promise<void> {
  if (!globalThis.gc) throw new Error('Run Node with --expose-gc');
  // A WeakRef keeps its target until the current job ends, and one collection can free what holds the next.
  for (let pass = 0; pass < 3; pass++) {
    await setImmediate();
    globalThis.gc();
  }
}

/** Bytes from hexadecimal text. */
export function fromHex(hex: string): Uint8Array {
  return Uint8Array.from(Buffer.from(hex, 'hex'));
}

/** Hexadecimal text from bytes. */
export function toHex(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('hex');
}
