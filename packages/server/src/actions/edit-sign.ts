import { Nbt, type NbtCompound } from '@twillmc/codec';
import { BlockPos } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import type { ManagedPlayer } from '../players/managed-player.js';
import { stripIllegalCharacters } from './chat.js';
import { inReach } from './reach.js';

const SIGN = /^minecraft:\w+_sign$/;
const MAX_LINE_LENGTH = 384;
const FORMATTING_CODE = /§[\da-fk-or]/gi;
/** The yaw that the front of a sign on a wall looks along. */
const FACING_YAWS: Readonly<Record<string, number>> = { south: 0, west: 90, north: 180, east: 270 };

/** The sign whose editor each player was last shown. */
const editing = new WeakMap<ManagedPlayer, { readonly pos: BlockPos; readonly front: boolean }>();

function isInFront({ pos: from }: ManagedPlayer, { x, z }: BlockPos, state: BlockState): boolean {
  const degrees = FACING_YAWS[state.get('facing') ?? ''] ?? Number(state.get('rotation') ?? 0) * 22.5;
  const yaw = (degrees * Math.PI) / 180;
  return (from.z - z - 0.5) * Math.cos(yaw) - (from.x - x - 0.5) * Math.sin(yaw) >= 0;
}

/** The saved tags of the sign at `pos`, if it is one whose block entity no mod has taken over. */
function signAt({ world }: ManagedPlayer, pos: BlockPos): NbtCompound | undefined {
  const { block } = world.getBlockState(pos);
  if (!SIGN.test(block) || world.getBlockEntity(pos)) return undefined;
  const id = Nbt.string(block.endsWith('_hanging_sign') ? 'minecraft:hanging_sign' : 'minecraft:sign');
  const saved = world.getBlockNbt(pos);
  return saved ?? Nbt.compound({ id, x: Nbt.int(pos.x), y: Nbt.int(pos.y), z: Nbt.int(pos.z) });
}

function canEdit(player: ManagedPlayer, sign: NbtCompound): boolean {
  return player.canBuild && !Nbt.get(sign, 'is_waxed', 'byte')?.value;
}

/**
 * Lets a player write on the side of a sign that they face, or on the front of one just placed. Returns whether it is a
 * sign.
 */
export function openSign(player: ManagedPlayer, pos: BlockPos, justPlaced = false): boolean {
  const sign = signAt(player, pos);
  if (sign && canEdit(player, sign)) {
    const front = justPlaced || isInFront(player, pos, player.world.getBlockState(pos));
    editing.set(player, { pos, front });
    player.sendSignEditor(pos, front);
  }
  return sign !== undefined;
}

/** A player has closed the editor that they were shown, with these four lines in it. */
export function editSign(player: ManagedPlayer, pos: BlockPos, lines: readonly string[]): void {
  const opened = editing.get(player);
  const chunk = player.world.chunkAt(pos);
  const sign = signAt(player, pos);
  editing.delete(player);
  player.noteAction();
  if (!chunk || !sign) return;
  if (opened && BlockPos.equals(opened.pos, pos) && canEdit(player, sign) && inReach(player, pos)) {
    const texts = lines.map((line) =>
      stripIllegalCharacters(line.replace(FORMATTING_CODE, '')).slice(0, MAX_LINE_LENGTH),
    );
    // The game saves each line as a text component in JSON.
    const messages = Nbt.list(texts.map((text) => Nbt.string(JSON.stringify(text))));
    const key = opened.front ? 'front_text' : 'back_text';
    const side = Nbt.compound({ ...Nbt.get(sign, key, 'compound')?.value, messages, filtered_messages: undefined });
    player.world.setBlockNbt(pos, Nbt.compound({ ...sign.value, [key]: side }));
    // Their client already shows what they typed, so it is told even when nothing has changed.
  } else if (chunk.watchers.has(player)) player.world.sendBlockData(chunk, pos, [player]);
}
