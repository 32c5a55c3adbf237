import { type Command, InvalidArgumentError, Option } from 'commander';
import type { RenderOptions } from '../render/run-render.js';
import { addPackOption } from '../running/options.js';

const MAX_SIDE = 4096;

function parseSize(text: string): RenderOptions['size'] {
  const [, width, height = width] = /^\s*(\d+)(?:\s*[x×]\s*(\d+))?\s*$/i.exec(text) ?? [];
  const size = { width: Number(width), height: Number(height) };
  if (Object.values(size).every((side) => side >= 1 && side <= MAX_SIDE)) return size;
  throw new InvalidArgumentError(`Give pixels from 1 to ${MAX_SIDE}, such as 512 or 800x600.`);
}

function numberBetween(min: number, max: number): (text: string) => number {
  return (text) => {
    if (text.trim() !== '' && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a number from ${min} to ${max}.`);
  };
}

/** Adds `twill render`. */
export function addRenderCommand(program: Command): void {
  const command = program
    .command('render')
    .description('draw a structure, a block or an item as a PNG or a glTF file, with no browser')
    .argument(
      '<subject>',
      'a .nbt, .schem, .litematic or .schematic file, an item, or a block such as "chest[facing=east]"',
    );
  addPackOption(command, 'a resource pack or a mod to draw it with')
    .option('-o, --out <file>', 'a .png, .glb or .gltf file (default: a PNG named after the subject)')
    .addOption(
      new Option('--as <kind>', 'what a bare id names (default: an item, if there is one)').choices(['block', 'item']),
    )
    .option('--size <pixels>', 'such as 512 or 800x600 (default: 1024 for a structure, else 256)', parseSize)
    .option('--yaw <degrees>', 'where the camera looks: 0 is south, 90 is west (default: 45)', numberBetween(-360, 360))
    .option('--pitch <degrees>', 'how far it looks down (default: 30)', numberBetween(-90, 90))
    .option('--daylight <level>', 'from 0 at night to 1 (default: 1)', numberBetween(0, 1))
    .addOption(
      new Option('--light <kind>', '"full" is daylight indoors too (default: computed)').choices(['computed', 'full']),
    )
    .option('--biome <id>', 'for the colours of grass, leaves and water (default: plains)')
    .action(async (subject: string, options: RenderOptions) => {
      const { runRender } = await import('../render/run-render.js');
      await runRender(subject, options);
    });
}
