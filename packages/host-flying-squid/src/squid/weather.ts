import type { FlyingSquid, PlayerHandle } from './types.js';

/** Tells players whether it rains. The first packet alone would leave the rain at the strength that it had before. */
export function sendWeather(squid: FlyingSquid, players: readonly PlayerHandle[]): void {
  const { raining = false } = squid;
  squid._writeArray('game_state_change', { reason: raining ? 'start_raining' : 'stop_raining', gameMode: 0 }, players);
  squid._writeArray('game_state_change', { reason: 'rain_level_change', gameMode: Number(raining) }, players);
}

/** flying-squid's `weather` command has rain and sun the wrong way round, and forgets those who join later. */
export function mendWeather(squid: FlyingSquid): void {
  const action = ({ condition }: { condition: string }): void => {
    squid.raining = condition === 'rain';
    sendWeather(squid, squid.players);
  };
  Object.assign(squid.commands.hash.weather?.params ?? {}, { action });
}
