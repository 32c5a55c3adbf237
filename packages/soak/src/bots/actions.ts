import { once } from 'node:events';
import { AttachmentTarget, type AttachmentType } from '@twillmc/attachments';
import { BlockPos, Identifier } from '@twillmc/core';
import { FOUR_LEGGED, SWITCH_BODY } from '@twillmc/example-quadruped';
import { TOGGLE, TWO_HEADED } from '@twillmc/example-second-head';
import { DRINK, THIRST } from '@twillmc/example-thirst';
import { ClientPlayNetworking } from '@twillmc/networking';
import { WebSocket } from 'ws';
import { placeOf, STATIONS, WORLDS } from '../arena.js';
import { type Action, ITEM_ACTIONS } from './item-actions.js';
import type { Visit } from './visit.js';

function synced<Value>({ bot }: Visit, type: AttachmentType<Value>): Value | undefined {
  return bot.twill.player && AttachmentTarget.of(bot.twill.player).getAttached(type);
}

function worldOf({ bot }: Visit): Identifier {
  return Identifier.parse(bot.game.dimension);
}

function toggle(payload: typeof TOGGLE, type: AttachmentType<boolean>): Action {
  return async (visit) => {
    if (!visit.modded) return false;
    const before = Boolean(synced(visit, type));
    ClientPlayNetworking.send(visit.bot.twill, payload);
    return visit.expect(type.id, () => synced(visit, type) === !before);
  };
}

/** Makes a bot thirsty through remote-admin's method, on a connection of its own. */
async function parch({ address, bot }: Visit): Promise<boolean> {
  if (!address.management) return false;
  const { url, secret } = address.management;
  const socket = new WebSocket(url, { headers: { Authorization: `Bearer ${secret}` } });
  await once(socket, 'open');
  const params = [{ player: bot.username, level: 5 }];
  socket.send(JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'remote_admin:thirst/set', params }));
  const answer = await new Promise<{ error?: unknown }>((resolve) =>
    socket.on('message', (data) => {
      const message = JSON.parse(String(data));
      if (message.id === 1) resolve(message);
    }),
  );
  socket.close();
  if (answer.error) throw new Error(`remote_admin:thirst/set failed: ${JSON.stringify(answer.error)}`);
  return true;
}

/** All that a bot does while it is in the game. */
export const ACTIONS: Readonly<Record<string, Action>> = {
  ...ITEM_ACTIONS,
  'call remote-admin': parch,
  'switch body': toggle(SWITCH_BODY, FOUR_LEGGED),
  'switch heads': toggle(TOGGLE, TWO_HEADED),
  async drink(visit) {
    if (!visit.modded) return false;
    const level = (): number => synced(visit, THIRST) ?? Number.NaN;
    visit.bot.chat(`/thirst set ${visit.bot.username} 3`);
    await visit.expect('thirst', () => level() <= 3);
    ClientPlayNetworking.send(visit.bot.twill, DRINK);
    return visit.expect('a drink', () => level() > 3);
  },
  async train(visit) {
    const { bot, dice } = visit;
    const skill = dice.pick(['Archery', 'Mining']);
    let ranked = false;
    const listen = (text: string): void => {
      ranked ||= text.startsWith(`${skill} is now rank`);
    };
    bot.on('messagestr', listen);
    // Three lessons are more than a rank.
    for (let lesson = 0; lesson < 3; lesson++) bot.chat(`/train ${skill}`);
    await visit.expect('a rank', () => ranked);
    bot.off('messagestr', listen);
    return true;
  },
  async 'click a facade'(visit) {
    if (!(await visit.hold(/^air$/))) return false;
    await visit.use(placeOf(visit.station, 'facade'));
    return true;
  },
  'walk to another chunk': (visit) => {
    const next = STATIONS[STATIONS.indexOf(visit.station) ^ 1] as BlockPos;
    return visit.walk(BlockPos.offset(next, 'south', visit.dice.below(3) - 1));
  },
  teleport: (visit) => visit.teleport(visit.dice.pick(STATIONS), worldOf(visit)),
  async 'change world'(visit) {
    const world = visit.dice.pick(WORLDS.filter((id) => id !== worldOf(visit)));
    await visit.teleport(visit.dice.pick(STATIONS), world);
    return worldOf(visit) === world;
  },
  async 'die and respawn'(visit) {
    visit.bot.chat('/kill');
    await visit.expect('death', () => visit.bot.health <= 0);
    return visit.respawn();
  },
};

/** The ways to leave. Each may come with a window open, a stack on the cursor or packets under way. */
export const EXITS: Readonly<Record<string, (visit: Visit) => unknown>> = {
  quit: ({ bot }) => bot.quit(),
  'cut the socket': ({ bot }) => bot._client.socket.resetAndDestroy(),
  'cut the socket while changing world'({ bot, dice }) {
    const { x, y, z } = dice.pick(STATIONS);
    bot.chat(`/tp ${bot.username} ${x} ${y} ${z} ${dice.pick(WORLDS)}`);
    setTimeout(() => bot._client.socket.destroy(), dice.below(20));
  },
  async 'quit while dead'(visit) {
    visit.bot.chat('/kill');
    await visit.expect('death', () => visit.bot.health <= 0);
    visit.bot.quit();
  },
};
