import type { GameplayPackets, ManagedPlayer, TrackedEntity } from '@twillmc/server/internal';
import { Text } from '@twillmc/text';
import type { Clientbound } from '../protocol.js';
import type { SandboxPlayer } from '../server/sandbox-player.js';

/** A player's entry in a viewer's list of players. */
export function listEntryOf(player: ManagedPlayer, viewer: ManagedPlayer): Clientbound['listed']['players'][number] {
  const { uuid, name, listName = Text.literal(name) } = player;
  return { uuid, name: player.isHiddenFrom(viewer) ? undefined : listName };
}

/** The sandbox's packets for one player. Of other entities, its clients learn only how they look. */
export function gameplayPacketsOf(player: SandboxPlayer): GameplayPackets {
  const { session } = player;
  const sendStatus = (): void => {
    const { health, maxHealth, experienceLevel, experienceProgress, gameMode, allowFlying } = player;
    const { foodLevel, saturationLevel } = player.hungerManager;
    const status = { health, maxHealth, experienceLevel, experienceProgress, gameMode, allowFlying };
    session.sendInPlay('status', { ...status, foodLevel, saturationLevel });
  };
  const sendEffects = (entity: TrackedEntity): void => {
    if (entity === player) session.sendInPlay('effects', { effects: [...player.statusEffects.values()] });
  };
  const notShown = (): void => {};
  return {
    sendHealth() {
      sendStatus();
      if (!player.alive) session.sendInPlay('died', {});
    },
    sendExperience: sendStatus,
    sendGameMode: sendStatus,
    sendAbilities: sendStatus,
    sendAttributes(entity) {
      if (entity === player) sendStatus();
    },
    sendAppearance: (entity) => session.sendInPlay('appearance', entity),
    sendEffect: sendEffects,
    sendEffectRemoved: sendEffects,
    sendVelocity(entity, velocity) {
      if (entity === player) session.sendInPlay('velocity', { velocity });
    },
    sendHurt: notShown,
    sendTotemUsed: notShown,
    sendDeath: notShown,
    sendTime: () => session.sendInPlay('time', player.world.server.sky),
    sendWeather: () => session.sendInPlay('weather', player.world),
    sendSound: (sound) => session.sendInPlay('sound', sound),
    sendParticles: (particles) => session.sendInPlay('particles', particles),
    sendBlock: (pos) => session.sendInPlay('block', { pos, state: player.world.getBlockState(pos) }),
    sendListEntry: (listed) => session.sendInPlay('listed', { players: [listEntryOf(listed, player)] }),
    setTitle: (title) => session.sendInPlay('title', { title }),
    setBossBar: (uuid, bar) => session.sendInPlay('bossBar', { uuid, bar }),
    setSidebar: (sidebar) =>
      session.sendInPlay('sidebar', { sidebar: sidebar && { ...sidebar, lines: [...sidebar.lines] } }),
    setTabList: (tabList) => session.sendInPlay('tabList', { tabList }),
  };
}
