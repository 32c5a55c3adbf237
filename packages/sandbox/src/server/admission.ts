import { messageOf } from '@twillmc/core';
import { checkLogin } from '@twillmc/game/host';
import { objectionToName, sendableJson } from '@twillmc/game/internal';
import { offlineUuid } from '@twillmc/game/node';
import type { Transport } from '@twillmc/networking/host';
import type { Text } from '@twillmc/text';
import { fitText, type Serverbound, TO_CLIENT, TO_SERVER } from '../protocol.js';
import type { SandboxGame } from './sandbox-game.js';
import { Session } from './session.js';

const HELLO_TIMEOUT = 30_000;

function refusalReason(
  game: SandboxGame,
  { name, minecraftVersion }: Serverbound['hello'],
  address: string | undefined,
): string | Text | undefined {
  if (game.stopping.aborted) return 'The server is stopping';
  if (minecraftVersion !== game.minecraftVersion)
    return `This server runs Minecraft ${game.minecraftVersion}, not ${minecraftVersion}`;
  return objectionToName(name) ?? checkLogin(game, { name, uuid: offlineUuid(name) }, address);
}

/** Waits for a new transport's `hello`, and gives it a session or a refusal. */
export function admit(game: SandboxGame, transport: Transport, address: string | undefined): void {
  let session: Session | undefined;
  let refused = false;
  const refuse = (reason: string | Text): void => {
    refused = true;
    const styled = sendableJson(reason, game.minecraftVersion);
    transport.send(TO_CLIENT.encode('disconnect', { reason: fitText(reason), styled }));
    transport.close();
  };
  const timer = setTimeout(() => refuse('The client did not say who it is'), HELLO_TIMEOUT).unref();

  const onHello = (fields: Serverbound['hello']): void => {
    const { name } = fields;
    const reason = refusalReason(game, fields, address);
    if (reason !== undefined) {
      refuse(reason);
      return;
    }
    for (const { connection } of [...game.sessions]) {
      if (connection.profile.name.toLowerCase() === name.toLowerCase())
        connection.disconnect('You logged in from another location');
    }
    session = new Session(game, transport, { name, uuid: offlineUuid(name) }, address);
    game.sessions.add(session);
    void session.start();
  };

  transport.listen({
    message(bytes) {
      if (session) {
        session.receive(bytes);
        return;
      }
      if (refused) return;
      clearTimeout(timer);
      try {
        TO_SERVER.dispatch(bytes, () => ({ hello: onHello }));
      } catch (error) {
        refuse(messageOf(error));
      }
    },
    closed() {
      clearTimeout(timer);
      session?.closed();
    },
  });
}
