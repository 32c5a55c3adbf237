import { Nbt, type NbtCompound } from '@twillmc/codec';
import { SHARED_PLAYER_KEY } from './shared-player.js';

/** Translates between a player's own record, which any version of the game may have saved, and the tags that Twill works on. */
export interface PlayerForm {
  /** The record's tags, as Twill has them. */
  readonly tags: NbtCompound | undefined;
  /** Tags that were copied out of some other record, whose version is not known. */
  adopt(copied: NbtCompound): NbtCompound;
  /** What to save for these tags. */
  readonly toRecord: (tags: NbtCompound) => NbtCompound;
}

/** Gives the form of a player's record. `saved` is absent for a new player. */
export type PlayerFormReader = (saved: NbtCompound | undefined, name: string) => PlayerForm;

/** Takes every record as it is. */
export const unchangedForm: PlayerFormReader = (tags) => ({
  tags,
  adopt: (copied) => copied,
  toRecord: (same) => same,
});

/** A record in which the whole player that came through a database, if it has one, is in Twill's form. */
export function withAdoptedPlayer(record: NbtCompound | undefined, form: PlayerForm): NbtCompound | undefined {
  const copied = Nbt.get(record, SHARED_PLAYER_KEY, 'compound');
  return copied ? Nbt.compound({ ...record?.value, [SHARED_PLAYER_KEY]: form.adopt(copied) }) : record;
}
