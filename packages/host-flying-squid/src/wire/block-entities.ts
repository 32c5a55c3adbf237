import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { type LibraryTag, toLibraryTag } from '@twillmc/host-protocol/internal';
import { Text } from '@twillmc/text';
import { library } from '../squid/library.js';
import { readSavedText, writeSavedText } from './saved-text.js';

/** The game's types of block entity, by raw id. No dependency has them. */
export const BLOCK_ENTITY_TYPES: readonly string[] = `furnace chest trapped_chest ender_chest jukebox dispenser dropper
  sign hanging_sign mob_spawner creaking_heart piston brewing_stand enchanting_table end_portal beacon skull
  daylight_detector hopper comparator banner structure_block end_gateway command_block shulker_box bed conduit barrel
  smoker blast_furnace lectern bell jigsaw campfire beehive sculk_sensor calibrated_sculk_sensor sculk_catalyst
  sculk_shrieker chiseled_bookshelf brushable_block decorated_pot crafter trial_spawner vault`.split(/\s+/);

/** The blocks of the types that are not just the block of their own name. */
const BLOCKS: Readonly<Record<string, RegExp>> = {
  sign: /(?<!hanging)_sign$/,
  hanging_sign: /_hanging_sign$/,
  mob_spawner: /^spawner$/,
  piston: /^moving_piston$/,
  skull: /_skull$|(?<!piston)_head$/,
  banner: /_banner$/,
  command_block: /command_block$/,
  shulker_box: /shulker_box$/,
  bed: /_bed$/,
  campfire: /campfire$/,
  beehive: /^(beehive|bee_nest)$/,
  brushable_block: /^suspicious_/,
};

/** The tags that decide how a type looks. A client gets no others, so it learns nothing of what a chest holds. */
const SHOWN_TAGS: Readonly<Record<string, readonly string[]>> = {
  banner: ['patterns'],
  skull: ['profile'],
  decorated_pot: ['sherds'],
  campfire: ['Items'],
  mob_spawner: ['SpawnData'],
};
const SIGN_LINES = [0, 1, 2, 3];
const MAX_LINE_JSON = 16_384;

let typesByState: Int8Array | undefined;

/** The raw id of the type of block entity that a block state has, if it has one. */
export function blockEntityTypeOf(stateId: number): number | undefined {
  if (!typesByState) {
    const { blocksArray } = library().registry;
    typesByState = new Int8Array((blocksArray.at(-1)?.maxStateId ?? 0) + 1);
    for (const { name, minStateId, maxStateId } of blocksArray) {
      const type = BLOCK_ENTITY_TYPES.findIndex((candidate) => BLOCKS[candidate]?.test(name) ?? candidate === name);
      typesByState.fill(type, minStateId, maxStateId + 1);
    }
  }
  const type = typesByState[stateId] ?? -1;
  return type < 0 ? undefined : type;
}

function shownLine(line: NbtElement = Nbt.string('')): NbtElement {
  const json = writeSavedText(readSavedText(line));
  return (json.value as string).length <= MAX_LINE_JSON ? json : writeSavedText(Text.empty());
}

function shownSide(side: NbtCompound | undefined): NbtCompound {
  const lines = Nbt.get(side, 'messages', 'list')?.value ?? [];
  return Nbt.compound({
    messages: Nbt.list(SIGN_LINES.map((line) => shownLine(lines[line]))),
    color: Nbt.get(side, 'color', 'string') ?? Nbt.string('black'),
    has_glowing_text: Nbt.get(side, 'has_glowing_text', 'byte') ?? Nbt.byte(0),
  });
}

/** What a client is sent of a block entity's saved tags, if it needs any. */
export function shownBlockData(type: number, saved: NbtCompound | undefined): LibraryTag | undefined {
  const name = BLOCK_ENTITY_TYPES[type] as string;
  if (name.endsWith('sign')) {
    const side = (key: string): NbtCompound => shownSide(Nbt.get(saved, key, 'compound'));
    const is_waxed = Nbt.get(saved, 'is_waxed', 'byte');
    return toLibraryTag(Nbt.compound({ front_text: side('front_text'), back_text: side('back_text'), is_waxed }));
  }
  const tags = SHOWN_TAGS[name]?.map((key) => [key, Nbt.get(saved, key)]);
  return saved && tags && toLibraryTag(Nbt.compound(Object.fromEntries(tags)));
}
