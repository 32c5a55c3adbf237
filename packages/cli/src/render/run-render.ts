import { extname } from 'node:path';
import {
  type BlockModels,
  encodePng,
  itemToGlb,
  loadBlockModels,
  renderItemIcon,
  renderStructure,
  type StructureLookOptions,
  structureToGlb,
} from '@twillmc/block-models';
import { formatProblem, Identifier, type Problem, TwillError } from '@twillmc/core';
import { writeFileAtomic } from '@twillmc/core/node';
import { ResourceManager, type ResourcePack } from '@twillmc/resources';
import { openPack } from '@twillmc/resources/node';
import { print, printError } from '../terminal.js';
import { typedPath } from '../typed-path.js';
import { toGltfText } from './gltf-text.js';
import { hasGameAssets } from './pack-contents.js';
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
/** The options that an item's icon has no use for. */
const VIEW_OPTIONS = ['yaw', 'pitch', 'daylight', 'light', 'biome'] as const;
const DEFAULT_SIDES = { structure: 1024, block: 256, item: 256 };

/** Without this, a misspelt biome would be drawn as plains. */
function findBiome(typed: string, packs: readonly ResourcePack[]): Identifier {
  const biome = Identifier.parse(typed.trim().toLowerCase());
  const path = `data/${Identifier.namespace(biome)}/worldgen/biome/${Identifier.path(biome)}.json`;
  const hasIt = (pack: ResourcePack): boolean => pack.has(path) || pack.nested.some(hasIt);
  if (biome === 'minecraft:plains' || packs.some(hasIt)) return biome;
  throw new TwillError('INVALID_ARGUMENT', `No pack has the biome ${biome}: it is read from a jar's ${path}`);
}

function draw(
  models: BlockModels,
  subject: Subject,
  extension: string,
  options: RenderOptions & StructureLookOptions,
): Uint8Array {
  const { width, height } = options.size ?? { width: DEFAULT_SIDES[subject.kind], height: DEFAULT_SIDES[subject.kind] };
  if (subject.kind === 'item') {
    if (extension !== '.png') return itemToGlb(models, subject.item);
    if (width !== height) throw new TwillError('INVALID_ARGUMENT', "An item's icon is square: give --size one number");
    return encodePng(renderItemIcon(models, subject.item, { size: width }));
  }
  if (extension !== '.png') return structureToGlb(models, subject.structure, options);
  return encodePng(renderStructure(models, subject.structure, { ...options, width, height }));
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
  let lacksGameFile = false;
  const onProblem = (problem: Problem): void => {
    lacksGameFile ||= problem.code.startsWith('MISSING_') && problem.message.includes('minecraft:');
    warnings++;
    if (warnings <= MAX_WARNINGS) printError(`warning: ${formatProblem(problem)}`);
  };
  const packs = await Promise.all(options.pack.map((path) => openPack(typedPath(path), path)));
  // A pack's stray files are for `twill check` to name. One that the subject needs is reported as missing.
  const manager = new ResourceManager(packs, {
    onProblem(problem) {
      if (problem.code !== 'INVALID_RESOURCE_PATH') onProblem(problem);
    },
  });
  const viewOption = VIEW_OPTIONS.find((name) => options[name] !== undefined);
  const subject = await findSubject(typed, { as: options.as, prefersBlock: Boolean(viewOption), manager, onProblem });
  if (viewOption && subject.kind === 'item')
    throw new TwillError('INVALID_ARGUMENT', `--${viewOption} is for blocks and structures, and ${typed} is an item`);
  const biome = options.biome === undefined ? undefined : findBiome(options.biome, packs);
  const blocks = subject.kind === 'item' ? [] : subject.structure.palette.map(({ block }) => block);
  const models = await loadBlockModels(manager, { blocks, onProblem });
  const bytes = draw(models, subject, extension, { ...options, biome });

  const out = options.out ?? `${subject.name}.png`;
  await writeFileAtomic(typedPath(out), extension === '.gltf' ? toGltfText(bytes) : bytes);
  if (warnings > MAX_WARNINGS) printError(`warning: ${warnings - MAX_WARNINGS} more problems are not shown`);
  if (lacksGameFile && !hasGameAssets(manager))
    printError("warning: No pack has the game's own models and textures. Give your client jar as the first --pack");
  print(`Wrote ${out}`);
}
