import { openAsBlob, statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { Identifier, messageOf, type Problem, TwillError } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import type { ResourceManager } from '@twillmc/resources';
import { type ReadStructureOptions, readStructure, Structure } from '@twillmc/structures';
import { commandProject } from '../missing-packages.js';
import { typedPath } from '../typed-path.js';
import { checkState } from './check-state.js';
import { formatOfNames, hintForUnknown } from './pack-contents.js';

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

/** minecraft-data is an optional install, and only MCEdit's format needs it. */
async function loadLegacyBlocks(typed: string): Promise<ReadStructureOptions['legacyBlocks']> {
  const name = 'minecraft-data';
  const data = await import(name).catch((cause) => {
    const message = `${typed} is an MCEdit .schematic, whose blocks are numbers. To read it, run in ${commandProject()}: npm install ${name}`;
    throw new TwillError('MISSING_PACKAGE', message, { cause });
  });
  return data.default.legacy.pc.blocks;
}

async function openStructure(typed: string, { manager, onProblem }: SubjectOptions): Promise<Subject> {
  const path = typedPath(typed);
  const file = await openAsBlob(path);
  const options = { name: typed, packFormat: formatOfNames(manager), onProblem };
  // The content tells the format, and the file's name may not.
  const structure = await readStructure(file, options).catch(async (error) => {
    if (!messageOf(error).endsWith('as legacyBlocks')) throw error;
    return readStructure(file, { ...options, legacyBlocks: await loadLegacyBlocks(typed) });
  });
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
    const hint = hintForUnknown(state.block, manager, as);
    throw new TwillError('INVALID_ARGUMENT', `No pack has the ${as ?? 'block or item'} ${state.block}${hint}`);
  }
  const name = path.replaceAll('/', '_');
  const meansBlock = isBlock && (options.prefersBlock || typed.includes('['));
  const kind = as ?? (isItem && !meansBlock ? 'item' : 'block');
  if (kind === 'item') return { kind, name, item: state.block };
  checkState(state, manager, options.onProblem);
  const structure = new Structure({ x: 1, y: 1, z: 1 });
  structure.setBlockState({ x: 0, y: 0, z: 0 }, state);
  return { kind: 'block', name, structure };
}
