import type { PlayerSignals } from '@twillmc/server/internal';
import type { SquidPlayer } from '../game/squid-player.js';

/** A client draws its own cracks under its player's id, so the server's need another. */
const NO_ENTITY_ID = -1;
const LIVING_FLAGS = 8;
const USING_FLAGS = { main_hand: 0b01, off_hand: 0b11 };
const FINISHED_USING_STATUS = 9;

/** The packets for digging a mod's block and for eating. */
export function squidSignals(player: SquidPlayer): PlayerSignals {
  const writeToAll = (name: string, fields: object): void => {
    for (const { client } of [player, ...(player.watchers as ReadonlySet<SquidPlayer>)]) client.write(name, fields);
  };
  return {
    setDiggingTimed(byServer) {
      const speed = { key: 'player.block_break_speed', value: byServer ? 0 : 1, modifiers: [] };
      player.client.write('entity_update_attributes', { entityId: player.id, properties: [speed] });
    },
    sendCracks(location, destroyStage) {
      player.client.write('block_break_animation', { entityId: NO_ENTITY_ID, location, destroyStage });
      for (const { client } of player.watchers as ReadonlySet<SquidPlayer>)
        client.write('block_break_animation', { entityId: player.id, location, destroyStage });
    },
    sendEating(hand) {
      const flags = { key: LIVING_FLAGS, type: 'byte', value: hand ? USING_FLAGS[hand] : 0 };
      writeToAll('entity_metadata', { entityId: player.id, metadata: [flags] });
    },
    sendEaten: () => player.client.write('entity_status', { entityId: player.id, entityStatus: FINISHED_USING_STATUS }),
  };
}
