import { randomInt } from 'node:crypto';
import {
  type ConfiguringClient,
  type Fields,
  OWN_CONTENT_CHANNEL,
  styledComponent,
} from '@twillmc/host-protocol/internal';
import type { ResourcePackOptions } from './pack-options.js';

/** A bot answers at once or never. */
const BOT_MILLISECONDS = 2000;
/** For a player to make up their mind, and for a download. */
const PLAYER_MILLISECONDS = 300_000;
/** A game client gives up after 30 s of silence. */
const KEEP_ALIVE_MILLISECONDS = 10_000;
const LOADED = 0;
const [ACCEPTED, DOWNLOADED] = [3, 4];
/** What mineflayer answers with. */
const NO_UUID = '00000000-0000-0000-0000-000000000000';

/** Resolves to the next packet of this name that `isAnswer`, or to `undefined` if the client leaves or takes too long. */
function waitForAnswer(
  { client, connection, write }: ConfiguringClient,
  name: string,
  milliseconds: number,
  isAnswer: (fields: Fields, extendTimeout: () => void) => boolean,
): Promise<Fields | undefined> {
  return new Promise((resolve) => {
    const finish = (answer?: Fields): void => {
      clearTimeout(timer);
      clearInterval(keepAlive);
      client.off(name, receive).off('end', giveUp);
      resolve(answer);
    };
    const giveUp = (): void => finish();
    let isExtended = false;
    const extendTimeout = (): void => {
      if (isExtended) return;
      isExtended = true;
      clearTimeout(timer);
      timer = setTimeout(giveUp, PLAYER_MILLISECONDS).unref();
    };
    const receive = (fields: Fields): void => {
      if (isAnswer(fields, extendTimeout)) finish(fields);
    };
    let timer = setTimeout(giveUp, milliseconds).unref();
    const keepAlive = setInterval(() => write('keep_alive', { keepAliveId: 0n }), KEEP_ALIVE_MILLISECONDS).unref();
    client.on(name, receive).on('end', giveUp);
    if (!connection.open) giveUp();
  });
}

/** Tells a client of the mods' blocks and items. Resolves to whether it is one of Twill's, which takes them. */
export async function offerOwnContent(configuring: ConfiguringClient, payload: Uint8Array): Promise<boolean> {
  const { client, write, connection } = configuring;
  const id = randomInt(2 ** 31);
  let isTaken = false;
  const receive = ({ channel }: Fields): void => {
    isTaken ||= channel === OWN_CONTENT_CHANNEL;
  };
  client.on('custom_payload', receive);
  write('custom_payload', { channel: OWN_CONTENT_CHANNEL, data: Buffer.from(payload) });
  // Any other client ignores the payload, and says so by answering this.
  write('ping', { id });
  await waitForAnswer(
    configuring,
    'pong',
    Math.min(connection.limits.timeout, PLAYER_MILLISECONDS),
    (pong) => pong.id === id,
  );
  client.off('custom_payload', receive);
  return isTaken;
}

/** Asks a client to load the pack at `url`. Resolves to whether it has. */
export async function offerPack(
  configuring: ConfiguringClient,
  { url, hash }: { readonly url: string; readonly hash: string },
  { required = false, prompt }: ResourcePackOptions,
): Promise<boolean> {
  // The same pack has the same id, under which a client keeps it.
  const uuid = hash.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5');
  const promptMessage = prompt ? styledComponent(prompt, configuring.connection.minecraftVersion) : undefined;
  configuring.write('add_resource_pack', { uuid, url, hash, forced: required, promptMessage });
  const timeout = configuring.hasKnownPacks ? PLAYER_MILLISECONDS : BOT_MILLISECONDS;
  const answer = await waitForAnswer(configuring, 'resource_pack_receive', timeout, (fields, extendTimeout) => {
    if (fields.uuid !== uuid && fields.uuid !== NO_UUID) return false;
    extendTimeout();
    return fields.result !== ACCEPTED && fields.result !== DOWNLOADED;
  });
  return answer?.result === LOADED;
}
