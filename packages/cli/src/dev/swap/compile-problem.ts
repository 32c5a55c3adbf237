import { resolve } from 'node:path';
import { messageOf, type Problem } from '@twillmc/core';
import type { BuildFailure } from 'esbuild';
import { OWN_FOLDER } from '../bundle-plugins.js';
import type { BrokenMod } from './code-version.js';

const NODE_MODULE_HINT =
  "main and client run in the browser too, so import Node's modules only in the server entrypoint";

/** A fault in a mod's code, with the place in its line if the compiler knows it. */
export interface CompileProblem extends Problem {
  /** Counted from 1. */
  readonly column?: number;
  readonly lineText?: string;
}

/** The first thing that esbuild found wrong, as a problem whose message begins with `lead`. */
export function compileProblem({ mod, failure }: BrokenMod, code: string, lead: string): CompileProblem {
  const [first] = (failure as Partial<BuildFailure>).errors ?? [];
  const reason = first?.text ?? messageOf(failure);
  const hint = reason.startsWith('Could not resolve "node:') ? `. ${NODE_MODULE_HINT}` : '';
  const problem = { code, message: `${lead}: ${reason}${hint}`, mod: mod.metadata.id };
  if (!first?.location) return problem;
  const { file, line, column, lineText } = first.location;
  // esbuild counts bytes.
  const characters = Buffer.from(lineText).subarray(0, column).toString().length;
  return { ...problem, file: resolve(OWN_FOLDER, file), line, column: characters + 1, lineText };
}
