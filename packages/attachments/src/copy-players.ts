import { Nbt, type NbtElement } from '@twillmc/codec';
import { messageOf } from '@twillmc/core';
import type { SaveHandle, SaveStore } from '@twillmc/saves';
import { forEachLimited, LoadedTag, SHARED_PLAYER_KEY } from '@twillmc/saves/internal';
import { ATTACHMENTS_KEY } from './attachment-nbt.js';

/** What became of one player. `different`: the destination has other attachments, and was left alone. */
export type CopyPlayerResult = { readonly uuid: string } & (
  | { readonly outcome: 'copied' | 'same' | 'different' }
  | { readonly outcome: 'failed'; readonly reason: string }
);

/** Options of {@link copyPlayers}. */
export interface CopyPlayersOptions {
  /** Replaces attachments that differ in the destination. */
  readonly overwrite?: boolean;
  /** Called after each player. */
  readonly onResult?: (result: CopyPlayerResult, done: number, total: number) => void;
}

const OPEN_TIMEOUT = 3000;
const CONCURRENT_PLAYERS = 4;

async function withRecord<Result>(
  store: SaveStore,
  uuid: string,
  use: (handle: SaveHandle) => Promise<Result>,
): Promise<Result> {
  const signal = AbortSignal.timeout(OPEN_TIMEOUT);
  const handle = await store.open({ kind: 'player', uuid }, { signal }).catch((error: unknown) => {
    throw error === signal.reason ? new Error('A server has this player') : error;
  });
  return use(handle).finally(() => handle.release());
}

function isSame(first: NbtElement | undefined, second: NbtElement | undefined): boolean {
  return first && second ? Nbt.equals(first, second) : first === second;
}

function copyOne(from: SaveStore, to: SaveStore, uuid: string, overwrite: boolean): Promise<CopyPlayerResult> {
  return withRecord(from, uuid, (source) =>
    withRecord(to, uuid, async (destination): Promise<CopyPlayerResult> => {
      const tagOf = ({ data }: SaveHandle, key: string): NbtElement | undefined => data && Nbt.get(data, key);
      const attachments = tagOf(source, ATTACHMENTS_KEY);
      const oldAttachments = tagOf(destination, ATTACHMENTS_KEY);
      const player = tagOf(source, SHARED_PLAYER_KEY);
      const oldPlayer = tagOf(destination, SHARED_PLAYER_KEY);

      const attachmentsDiffer = !isSame(attachments, oldAttachments);
      const playerDiffers = player !== undefined && !isSame(player, oldPlayer);
      if (!attachmentsDiffer && !playerDiffers) return { uuid, outcome: 'same' };
      const wouldReplace = (attachmentsDiffer && oldAttachments) || (playerDiffers && oldPlayer);
      if (wouldReplace && !overwrite) return { uuid, outcome: 'different' };

      const tags = { [ATTACHMENTS_KEY]: attachments, [SHARED_PLAYER_KEY]: player ?? oldPlayer };
      await destination.write(new LoadedTag(destination.data, uuid).with(tags));
      return { uuid, outcome: 'copied' };
    }),
  );
}

/**
 * Copies every player's attachments to another store, and the whole player where the source shares that. The source,
 * and the destination's other tags, stay as they are. Each player is written atomically, so it can be run again after
 * an interruption. A player who cannot be copied gets the outcome `failed`.
 *
 * @example
 * import type { SaveStore } from '@twillmc/saves';
 * declare const from: SaveStore;
 * declare const to: SaveStore;
 * for (const { uuid, outcome } of await copyPlayers(from, to)) console.log(uuid, outcome);
 */
export async function copyPlayers(
  from: SaveStore,
  to: SaveStore,
  { overwrite = false, onResult }: CopyPlayersOptions = {},
): Promise<CopyPlayerResult[]> {
  const uuids = await from.listPlayers();
  const results: CopyPlayerResult[] = [];
  await forEachLimited(uuids, CONCURRENT_PLAYERS, async (uuid) => {
    const result = await copyOne(from, to, uuid, overwrite).catch(
      (error): CopyPlayerResult => ({ uuid, outcome: 'failed', reason: messageOf(error) }),
    );
    results.push(result);
    onResult?.(result, results.length, uuids.length);
  });
  return results;
}
