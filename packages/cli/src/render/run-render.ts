import { extname } from 'node:path';
import { type BlockModels, encodePng, loadBlockModels, renderStructure, structureToGlb } from '@twillmc/block-models';
import { formatProblem, Identifier, type Problem, TwillError } from '@twillmc/core';
import { writeFileAtomic } from '@twillmc/core/node';
import { ResourceManager } from '@twillmc/resources';
import { openPack } from '@twillmc/resources/node';
import { print, printError } from '../terminal.js';
import { typedPath } from '../typed-path.js';
import { toGltfText } from './gltf-text.js';
import { findSubject, type Subject } from './subject.js';

/** The options of `twill render`. */
export interface RenderOptions {
  readonly pack?: readonly string[];
  readonly out?: string;
  readonly as?: 'block' | 'item';
  readonly size?: { readonly width: number; readonly height: number };
  readonly yaw?: number;
  readonly pitch?: number;
  readonly daylight?: number;
  readonly light?: 'computed' | 'full';
  readonly biome?: string;
}

const MAX_WARNINGS = 20;
const DEFAULT_SIDES = { structure: 1024, block: 256, item: 256 };

function draw(models: BlockModels, subject: Subject, extension: string, options: RenderOptions): Uint8Array {
  const look = { ...options, biome: options.biome ? Identifier.parse(options.biome.toLowerCase()) : undefined };
  const { width, height } = options.size ?? { width: DEFAULT_SIDES[subject.kind], height: DEFAULT_SIDES[subject.kind] };
  if (subject.kind === 'item') throw new TwillError('INVALID_ARGUMENT', 'Add --as block');
  if (extension !== '.png') return structureToGlb(models, subject.structure, look);
  return encodePng(renderStructure(models, subject.structure, { ...look, width, height }));
}

/** Runs `twill render`. What is wrong with a pack or a structure is printed, and the rest is drawn. */
export async function runRender(typed: string, options: RenderOptions): Promise<void> {
  const extension = extname(options.out ?? 'a.png').toLowerCase();
  if (!['.png', '.glb', '.gltf'].includes(extension))
    throw new TwillError('INVALID_ARGUMENT', `--out must end in .png, .glb or .gltf, unlike ${options.out}`);
  if (!options.pack)
    throw new TwillError(
      'INVALID_ARGUMENT',
      "Twill has none of the game's art. Give your client jar with --pack, then any mods",
    );

  let warnings = 0;
  const onProblem = (problem: Problem): void => {
    if (++warnings <= MAX_WARNINGS) printError(`warning: ${formatProblem(problem)}`);
  };
  const manager = new ResourceManager(await Promise.all(options.pack.map((path) => openPack(typedPath(path), path))));
  const subject = await findSubject(typed, { as: options.as, manager, onProblem });
  const models = await loadBlockModels(manager, { onProblem });
  const bytes = draw(models, subject, extension, options);

  const out = options.out ?? `${subject.name}.png`;
  await writeFileAtomic(typedPath(out), extension === '.gltf' ? toGltfText(bytes) : bytes);
  if (warnings > MAX_WARNINGS) printError(`warning: ${warnings - MAX_WARNINGS} more problems are not shown`);
  print(`Wrote ${out}`);
}
