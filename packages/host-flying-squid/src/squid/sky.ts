import { GameRules } from '@twillmc/game';
import { TICKS_PER_DAY, TICKS_PER_SECOND } from '@twillmc/game/internal';
import type { SquidGame } from '../game/squid-game.js';
import { defineView, reportFault } from './handles.js';
import type { FlyingSquid } from './types.js';

type Behavior = (
  name: string,
  data: object,
  act: (data: { newTime: number }) => void,
  cancelled: () => void,
) => Promise<unknown>;

/** Once a second, as flying-squid does, lets its plugins change or cancel the second that has passed. */
function fireChangeTime(squid: FlyingSquid, { sky, ticks }: SquidGame): void {
  if (ticks % TICKS_PER_SECOND !== 0 || !sky.advances) return;
  if (!['changeTime', 'changeTime_cancel', 'changeTime_done'].some((name) => squid.listenerCount(name) > 0)) return;
  const now = squid.time;
  const old = Math.max(0, now - TICKS_PER_SECOND);
  const act = ({ newTime }: { newTime: number }): void => {
    if (newTime !== now) squid.time = newTime;
  };
  (squid.behavior as Behavior)('changeTime', { old, newTime: now }, act, () => act({ newTime: old })).catch(
    reportFault,
  );
}

/** Makes flying-squid's time and weather views of the engine's. */
export function linkSky(squid: FlyingSquid, game: SquidGame): void {
  const { sky, gameRules } = game;
  const setTime = (time: number): void => sky.setTimeOfDay(Math.max(0, Math.floor(time)));
  defineView(squid, 'time', () => sky.timeOfDay % TICKS_PER_DAY, setTime);
  defineView(
    squid,
    'doDaylightCycle',
    () => sky.advances,
    (advances) => gameRules.set(GameRules.DO_DAYLIGHT_CYCLE, Boolean(advances)),
  );
  squid.setTime = setTime;
  squid.on('tick', () => fireChangeTime(squid, game));
}
