import { Nbt } from '@twillmc/codec';
import { messageOf, type Problem, report, TwillError } from '@twillmc/core';
import { splitBlockList } from './formats/block-list.js';
import { readLitematic } from './formats/litematic.js';
import { readMcEdit } from './formats/mcedit.js';
import { readSponge } from './formats/sponge.js';
import type { ReadContext } from './formats/structure-builder.js';
import { readTemplate } from './formats/template.js';
import { checkLength, gunzip, isGzip } from './gunzip.js';
import type { Structure } from './structure.js';
import { versionForPacks } from './upgrade-state.js';

/** Options of {@link readStructure}. */
export interface ReadStructureOptions {
  /** What errors and problems call the file. Default: the name of a `File`. */
  readonly name?: string | undefined;
  /** The data version whose block names are wanted. Default: the newest. */
  readonly dataVersion?: number | undefined;
  /** In place of `dataVersion`: the format of the resource packs that it will be drawn with. */
  readonly packFormat?: number | undefined;
  /** Which palette to use of an `.nbt` that has several, as shipwrecks do. Default: 0. */
  readonly palette?: number | undefined;
  /** For a `.schematic`: the state of each `id:data`, which is minecraft-data's `legacy.pc.blocks`. */
  readonly legacyBlocks?: Readonly<Record<string, string>> | undefined;
  /** How many sections of 16 by 16 by 16 blocks its box may have. Default: 65,536. */
  readonly maxSections?: number | undefined;
  /** Takes each fault that leaves the rest readable, once. Default: `report`. */
  readonly onProblem?: ((problem: Problem) => void) | undefined;
}

const COMPOUND = 10;
const MAX_PROBLEMS = 100;
/** What is often mistaken for a structure, by how it starts. */
const OTHER_FILES: readonly (readonly [RegExp, string])[] = [
  [/^$/, 'it is empty'],
  [/^PK/, 'it is a zip archive. Unpack it first'],
  [/^(Rar!|7z)/, 'it is an archive. Unpack it first'],
  [/^version https:/, 'it is a Git LFS pointer. Run git lfs pull'],
  [/^\s*</, 'it is a web page. Check its address, or download the file itself'],
  [/^\s*\{/, 'it is text, such as SNBT or JSON'],
];

function unknownFormat(reason: string): TwillError {
  return new TwillError('UNKNOWN_STRUCTURE_FORMAT', `Not a .nbt, .schem, .litematic or .schematic file: ${reason}`);
}

async function bytesOf(file: Uint8Array | ArrayBuffer | Blob): Promise<Uint8Array> {
  if (!(file instanceof Blob || file instanceof ArrayBuffer || ArrayBuffer.isView(file)))
    throw new TwillError('INVALID_ARGUMENT', `readStructure takes the bytes of a file, not ${messageOf(file)}`);
  checkLength(file instanceof Blob ? file.size : file.byteLength);
  const content = file instanceof Blob ? await file.arrayBuffer() : file;
  let bytes = content instanceof ArrayBuffer ? new Uint8Array(content) : content;
  // A download is sometimes compressed a second time.
  for (let layer = 0; layer < 2 && isGzip(bytes); layer++) bytes = await gunzip(bytes);
  return bytes;
}

function readAnyFormat(bytes: Uint8Array, options: ReadStructureOptions, context: ReadContext): Structure {
  const start = new TextDecoder().decode(bytes.subarray(0, 32));
  // Bedrock's NBT is little-endian, which shows in the length of its first name.
  if (bytes[0] === COMPOUND && bytes[2] === 0 && bytes[4] !== 0 && bytes[5] === 0)
    throw unknownFormat("it is Bedrock Edition's NBT, such as an .mcstructure");
  // A line feed has the value of a compound's id, but no root's name is as long as text would make it.
  if (bytes[0] !== COMPOUND || (bytes[1] as number) >= COMPOUND)
    throw unknownFormat(OTHER_FILES.find(([pattern]) => pattern.test(start))?.[1] ?? 'it is not NBT');

  const { root, blocks } = splitBlockList(bytes);
  if (blocks) return readTemplate(root, blocks, options.palette ?? 0, context);
  if (Nbt.get(root, 'Regions')) return readLitematic(root, context);
  const schematic = Nbt.get(root, 'Schematic', 'compound') ?? root;
  if (Nbt.get(schematic, 'Blocks', 'byteArray')) return readMcEdit(schematic, options.legacyBlocks, context);
  if (Nbt.get(schematic, 'Width')) return readSponge(schematic, context);
  const keys = Object.keys(root.value).slice(0, 5).join(', ').slice(0, 200);
  throw unknownFormat(`it is NBT with ${keys ? `other tags (${keys})` : 'no tags'}`);
}

/**
 * Reads a structure block's `.nbt`, a Sponge `.schem`, a `.litematic` or a `.schematic`, whatever the file is called,
 * compressed or not. Mods' blocks are kept, and the game's renamed blocks get their present names.
 *
 * @param file - The file's content, not its path.
 * @throws `UNKNOWN_STRUCTURE_FORMAT` for another kind of file, `INVALID_STRUCTURE` for a damaged one,
 * `STRUCTURE_TOO_LARGE` past a limit, or `INVALID_ARGUMENT` if `file` is not bytes or there is no such `palette`.
 * @example
 * import { readFile } from 'node:fs/promises';
 *
 * const house = await readStructure(await readFile('house.litematic'));
 * console.log(house.size, house.getBlockState({ x: 0, y: 0, z: 0 }).block);
 */
export async function readStructure(
  file: Uint8Array | ArrayBuffer | Blob,
  options: ReadStructureOptions = {},
): Promise<Structure> {
  const { name = (file as File | undefined)?.name, onProblem = report, maxSections } = options;
  const reported = new Set<string>();
  const context: ReadContext = {
    maxSections,
    targetVersion: options.dataVersion ?? versionForPacks(options.packFormat),
    warn(code, message) {
      if (reported.has(message) || reported.size === MAX_PROBLEMS) return;
      reported.add(message);
      onProblem({ code, message, file: name });
    },
  };
  try {
    return readAnyFormat(await bytesOf(file), options, context);
  } catch (error) {
    if (name === undefined || !(error instanceof TwillError)) throw error;
    throw new TwillError(error.code, `${name}: ${error.message}`, { cause: error });
  }
}
