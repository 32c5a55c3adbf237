import { openAsBlob, statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { Identifier, type Problem, TwillError } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import type { ResourceManager } from '@twillmc/resources';
import { type ReadStructureOptions, readStructure, Structure } from '@twillmc/structures';
import { typedPath } from '../typed-path.js';

/** What to draw. `name` suits a file. */
export type Subject =
  | { readonly kind: 'structure' | 'block'; readonly name: string; readonly structure: Structure }
  | { readonly kind: 'item'; readonly name: string; readonly item: Identifier };

/** What {@link findSubject} needs. */
export interface SubjectOptions {
  readonly as: 'block' | 'item' | undefined;
  /** Whether an id that names both means the block. */
  readonly prefersBlock: boolean;
  readonly manager: ResourceManager;
  readonly onProblem: (problem: Problem) => void;
}

const LOOKS_LIKE_FILE = /\.(nbt|schem|schematic|litematic|mcstructure|snbt)$|^[.~/]|\\/i;

/** minecraft-data is an optional install, and only a `.schematic` needs it. */
async function legacyBlocks(path: string): Promise<ReadStructureOptions['legacyBlocks']> {
  if (extname(path).toLowerCase() !== '.schematic') return undefined;
  const name = 'minecraft-data';
  const data = await import(name).catch(() => undefined);
  return data?.default.legacy.pc.blocks;
}

async function openStructure(typed: string, { manager, onProblem }: SubjectOptions): Promise<Subject> {
  const path = typedPath(typed);
  const options = { name: typed, packFormat: manager.format[0], legacyBlocks: await legacyBlocks(path), onProblem };
  const structure = await readStructure(await openAsBlob(path), options);
  return { kind: 'structure', name: basename(path, extname(path)), structure };
}

/** What an argument names: a file if there is one, a block if it has properties or no item model, or else an item. */
export async function findSubject(typed: string, options: SubjectOptions): Promise<Subject> {
  const { as, manager } = options;
  if (!as && statSync(typedPath(typed), { throwIfNoEntry: false })?.isFile()) return openStructure(typed, options);
  if (LOOKS_LIKE_FILE.test(typed)) throw new TwillError('INVALID_ARGUMENT', `There is no file ${typedPath(typed)}`);

  const state = BlockState.parse(typed.trim().toLowerCase());
  const [namespace, path] = [Identifier.namespace(state.block), Identifier.path(state.block)];
  const has = (file: string): boolean => manager.tryGetResource(`${namespace}:${file}`) !== undefined;
  const isBlock = has(`blockstates/${path}.json`);
  const isItem = [`items/${path}.json`, `models/item/${path}.json`, `textures/item/${path}.png`].some(has);
  if (!isBlock && (!isItem || as === 'block')) {
    const hint = namespace === 'minecraft' ? 'your client jar' : `the jar of ${namespace}`;
    throw new TwillError(
      'INVALID_ARGUMENT',
      `No pack has the ${as ?? 'block or item'} ${state.block}. Is ${hint} given?`,
    );
  }
  const name = path.replaceAll('/', '_');
  if (as === 'item' || (!as && isItem && !(isBlock && (options.prefersBlock || typed.includes('[')))))
    return { kind: 'item', name, item: state.block };
  const structure = new Structure({ x: 1, y: 1, z: 1 });
  structure.setBlockState({ x: 0, y: 0, z: 0 }, state);
  return { kind: 'block', name, structure };
}
