import { Identifier, type Vec3 } from '@twillmc/core';
import { ClientWorldEvents, type MinecraftClient } from '@twillmc/game';
import { ReceivedSky, SOUND_CATEGORIES } from '@twillmc/game/internal';
import { UNKNOWN } from '../block-states.js';
import type { Fields } from '../client-internals.js';
import type { ServerContent } from '../content/server-content.js';
import type { PacketHandlers } from './display-packets.js';
import { gameModeOf } from './status-packets.js';

/** From this strength on, the game counts rain or thunder as there. */
const [RAINS_FROM, THUNDERS_FROM] = [0.2, 0.9];

/** The library gives a long as its two halves. */
function numberOf(long: unknown): number {
  return Array.isArray(long) ? long[0] * 2 ** 32 + (long[1] >>> 0) : Number(long);
}

function timeOf({ time, tickDayTime, clockUpdates }: Fields): readonly [ticks: number, advances: boolean] | undefined {
  if (Array.isArray(clockUpdates)) {
    // From 26.1 on a server has several clocks, and the overworld's is the first.
    const clock = clockUpdates.find(({ id }) => id === 0);
    return clock && [numberOf(clock.totalTicks), clock.rate > 0];
  }
  // Before 1.21.2, a time that stands still was negative.
  return [Math.abs(numberOf(time)), tickDayTime === undefined ? numberOf(time) >= 0 : tickDayTime === true];
}

function idOf(name: unknown): Identifier {
  return Identifier.tryParse(String(name ?? '')) ?? UNKNOWN;
}

/** Follows the time, the weather, sounds and particles. */
export function worldHandlers(client: MinecraftClient, content: ServerContent): PacketHandlers {
  const sky = ReceivedSky.of(client);
  const { SOUND_PLAYED, PARTICLES_SPAWNED } = ClientWorldEvents;
  const strengths = { rain: 0, thunder: 0 };
  const setWeather = (change: Partial<typeof strengths>): void => {
    Object.assign(strengths, change);
    const { rain, thunder } = strengths;
    if (rain <= RAINS_FROM) sky.weather = 'clear';
    else sky.weather = thunder * rain > THUNDERS_FROM ? 'thunder' : 'rain';
  };
  const enter = ({ worldState, gameMode, gamemode }: Fields): void => {
    setWeather({ rain: 0, thunder: 0 });
    const mode = (worldState as Fields | undefined)?.gamemode ?? gameMode ?? gamemode;
    Object.assign(client.player ?? {}, { gameMode: gameModeOf(mode) });
  };
  return {
    login: enter,
    respawn: enter,
    game_state_change({ reason, gameMode: value }) {
      if (reason === 'change_game_mode') Object.assign(client.player ?? {}, { gameMode: gameModeOf(value) });
      else if (reason === 'rain_level_change') setWeather({ rain: value as number });
      else if (reason === 'thunder_level_change') setWeather({ thunder: value as number });
    },
    update_time(fields) {
      const time = timeOf(fields);
      if (time) sky.setTime(...time);
    },
    sound_effect({ sound, soundCategory, x, y, z, volume, pitch }) {
      if (SOUND_PLAYED.listenerCount === 0 || !client.world) return;
      const { soundId = -1, data } = sound as { soundId?: number; data?: { soundName: string } };
      // minecraft-data counts sounds from 1, and the game from 0.
      const { sounds } = content.data as unknown as { sounds?: Record<number, { name: string }> };
      SOUND_PLAYED.invoker()(client.world, {
        id:
          content.idsOf('minecraft:sound_event')?.get(soundId) ?? idOf(data?.soundName ?? sounds?.[soundId + 1]?.name),
        pos: { x: Number(x) / 8, y: Number(y) / 8, z: Number(z) / 8 },
        category:
          SOUND_CATEGORIES.find((name, number) => soundCategory === name || soundCategory === number) ?? 'master',
        volume: volume as number,
        pitch: pitch as number,
      });
    },
    world_particles(fields) {
      if (PARTICLES_SPAWNED.listenerCount === 0 || !client.world) return;
      const { x, y, z, offsetX, offsetY, offsetZ, particleId } = fields;
      const type = (fields.particle as Fields | undefined)?.type ?? particleId;
      PARTICLES_SPAWNED.invoker()(client.world, {
        id: idOf(typeof type === 'number' ? content.data.particles[type]?.name : type),
        pos: { x, y, z } as Vec3,
        count: (fields.amount ?? fields.particles) as number,
        spread: { x: offsetX, y: offsetY, z: offsetZ } as Vec3,
        speed: (fields.velocityOffset ?? fields.particleData) as number,
      });
    },
  };
}
