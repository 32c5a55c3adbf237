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

const PATIENCE = 3000;
const CONCURRENT_PLAYERS = 4;

async function withRecord<Result>(
  store: SaveStore,
  uuid: string,
  use: (handle: SaveHandle) => Promise<Result>,
): Promise<Result> {
  const signal = AbortSignal.timeout(PATIENCE);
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
      const tagsUnder = (key: string): (NbtElement | undefined)[] =>
        [source, destination].map(({ data }) => data && Nbt.get(data, key));
      const [wanted, present] = tagsUnder(ATTACHMENTS_KEY);
      const [whole, presentWhole] = tagsUnder(SHARED_PLAYER_KEY);
      const clash = (present && !isSame(wanted, present)) || (whole && presentWhole && !isSame(whole, presentWhole));
      if (clash && !overwrite) return { uuid, outcome: 'different' };
      if (isSame(wanted, present) && (!whole || isSame(whole, presentWhole))) return { uuid, outcome: 'same' };
      const tags = { [ATTACHMENTS_KEY]: wanted, [SHARED_PLAYER_KEY]: whole ?? presentWhole };
      await destination.write(new LoadedTag(destination.data, uuid).with(tags));
      return { uuid, outcome: 'copied' };
    }),
  );
}

/**
 * Copies every player's attachments to another store, and the whole player where the source shares that. The source, and
 * the destination's other tags, stay as they are. Each player is written atomically, so it can be run again after an interruption.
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
