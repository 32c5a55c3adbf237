import { Nbt } from '@twillmc/codec';
import { messageOf } from '@twillmc/core';
import { ATTACHMENTS_KEY } from '../attachment-nbt.js';
import { LoadedTag } from './game-nbt.js';
import type { SaveHandle, SaveStore } from './save-store.js';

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

function copyOne(from: SaveStore, to: SaveStore, uuid: string, overwrite: boolean): Promise<CopyPlayerResult> {
  return withRecord(from, uuid, (source) =>
    withRecord(to, uuid, async (destination): Promise<CopyPlayerResult> => {
      const [wanted, present] = [source, destination].map(({ data }) => data && Nbt.get(data, ATTACHMENTS_KEY));
      if (wanted && present ? Nbt.equals(wanted, present) : wanted === present) return { uuid, outcome: 'same' };
      if (present && !overwrite) return { uuid, outcome: 'different' };
      await destination.write(new LoadedTag(destination.data, uuid).with({ [ATTACHMENTS_KEY]: wanted }));
      return { uuid, outcome: 'copied' };
    }),
  );
}

/**
 * Copies every player's attachments to another store. The source, and the destination's other tags, stay as they are.
 * Each player is written atomically, so it can be run again after an interruption.
 */
export async function copyPlayers(
  from: SaveStore,
  to: SaveStore,
  { overwrite = false, onResult }: CopyPlayersOptions = {},
): Promise<CopyPlayerResult[]> {
  const uuids = await from.listPlayers();
  const waiting = [...uuids].reverse();
  const results: CopyPlayerResult[] = [];
  const work = async (): Promise<void> => {
    while (waiting.length > 0) {
      const uuid = waiting.pop() as string;
      const result = await copyOne(from, to, uuid, overwrite).catch(
        (error): CopyPlayerResult => ({ uuid, outcome: 'failed', reason: messageOf(error) }),
      );
      results.push(result);
      onResult?.(result, results.length, uuids.length);
    }
  };
  await Promise.all(Array.from({ length: CONCURRENT_PLAYERS }, work));
  return results;
}
