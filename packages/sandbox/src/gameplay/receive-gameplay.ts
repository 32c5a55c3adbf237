import { ClientPlayerEvents, ClientWorldEvents } from '@twillmc/game';
import { ReceivedDisplays, ReceivedSky } from '@twillmc/game/internal';
import type { OwnPlayer } from '../client/client-objects.js';
import type { Clientbound, Handlers } from '../protocol.js';

/** Keeps a client's copy of its player's health and effects, the sky and its displays up to date. */
export function gameplayHandlers(player: OwnPlayer): Handlers<Clientbound> {
  const { world } = player;
  const displays = (): ReceivedDisplays => ReceivedDisplays.of(world.client);
  const sky = ReceivedSky.of(world.client);
  return {
    status: (status) => void Object.assign(player, status),
    effects({ effects }) {
      Object.assign(player, { statusEffects: new Map(effects.map((effect) => [effect.id, effect])) });
    },
    appearance: (fields) => void Object.assign(world.entities.get(fields.id) ?? {}, fields),
    velocity: ({ velocity }) => ClientPlayerEvents.VELOCITY_SET.invoker()(player, velocity),
    time: ({ timeOfDay, advances }) => sky.setTime(timeOfDay, advances),
    weather({ weather }) {
      sky.weather = weather;
    },
    sound: (sound) => ClientWorldEvents.SOUND_PLAYED.invoker()(world, sound),
    particles: (particles) => ClientWorldEvents.PARTICLES_SPAWNED.invoker()(world, particles),
    title: ({ title }) => displays().setTitle(title),
    bossBar: ({ uuid, bar }) => displays().setBossBar(uuid, bar),
    sidebar: ({ sidebar }) => displays().setSidebar(sidebar),
    tabList: ({ tabList }) => displays().setTabList(tabList),
    listed: ({ players }) => displays().setListedPlayers(players.map(({ uuid, name }) => [uuid, name])),
  };
}
