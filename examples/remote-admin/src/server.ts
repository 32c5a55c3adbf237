import { AttachmentTarget } from '@twillmc/attachments';
import { FULL, THIRST } from '@twillmc/example-thirst';
import { ArgumentTypes, CommandManager, type MinecraftServer } from '@twillmc/game';
import { Management, RpcError } from '@twillmc/management';
import { z } from 'zod';

const Text = z.object({ message: z.string() });
const Who = z.object({ player: z.string().describe('The name or uuid of a player in the game') });
const Thirst = Who.extend({ level: z.int().min(0).max(FULL) });

function findPlayer(server: MinecraftServer, nameOrUuid: string): AttachmentTarget {
  const player = server.getPlayer(nameOrUuid);
  if (!player) throw new RpcError(`${nameOrUuid} is not in the game`);
  return AttachmentTarget.of(player);
}

/** Adds the methods, and the command that sends the notification. */
export default function initialize(): void {
  const api = Management.namespace('remote_admin');

  api.method('echo', {
    description: 'Answers with what it was given',
    params: Text,
    result: Text,
    handler: (_server, params) => params,
  });

  api.method('thirst', {
    description: "Tells a player's thirst level",
    params: Who,
    result: Thirst,
    handler: (server, { player }) => ({ player, level: findPlayer(server, player).getAttachedOrCreate(THIRST) }),
  });

  api.method('thirst/set', {
    description: "Sets a player's thirst level",
    params: Thirst,
    result: Thirst,
    handler(server, { player, level }) {
      findPlayer(server, player).setAttached(THIRST, level);
      return { player, level };
    },
  });

  const PING = api.notification('ping', { description: 'Someone has run /ping', payload: Text });
  CommandManager.register('ping', {
    description: 'Sends a message to the management clients',
    permissionLevel: 2,
    args: { message: ArgumentTypes.greedyString() },
    executes({ message }, source) {
      source.sendFeedback(`Management clients told: ${Management.send(source.server, PING, { message })}`);
    },
  });
}
