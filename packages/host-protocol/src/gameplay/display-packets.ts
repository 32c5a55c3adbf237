import type { MinecraftClient, ShownBossBar } from '@twillmc/game';
import { BOSS_BAR_COLORS, BOSS_BAR_STYLES, ReceivedDisplays, TITLE_TIMES } from '@twillmc/game/internal';
import { Text } from '@twillmc/text';
import type { Fields } from '../client-internals.js';
import { readText } from '../text.js';
import { Scoreboard } from './scoreboard.js';

const [ADD_BAR, REMOVE_BAR] = [0, 1];

/** A function for each of some packets, by minecraft-protocol's name. */
export type PacketHandlers = Readonly<Record<string, (fields: Fields) => void>>;

/** A packet has only the fields that its action changes. */
function changedBar(
  bar: Partial<ShownBossBar> | undefined,
  { title, health, color, dividers, flags }: Fields,
): ShownBossBar {
  const changed = { ...bar };
  if (title !== undefined) changed.name = readText(title);
  if (typeof health === 'number') changed.percent = health;
  if (typeof color === 'number') changed.color = BOSS_BAR_COLORS[color] ?? 'white';
  if (typeof dividers === 'number') changed.style = BOSS_BAR_STYLES[dividers] ?? 'progress';
  if (typeof flags === 'number')
    Object.assign(changed, { darkenSky: (flags & 1) > 0, dragonMusic: (flags & 2) > 0, thickenFog: (flags & 4) > 0 });
  return changed as ShownBossBar;
}

function titleHandlers(displays: ReceivedDisplays): PacketHandlers {
  let times: { fadeIn: number; stay: number; fadeOut: number } = TITLE_TIMES;
  let subtitle: Text | undefined;
  return {
    set_title_time({ fadeIn, stay, fadeOut }) {
      times = { fadeIn, stay, fadeOut } as typeof times;
    },
    set_title_subtitle({ text }) {
      const received = readText(text);
      subtitle = received.getString() === '' ? undefined : received;
      if (displays.title) displays.setTitle({ ...displays.title, subtitle });
    },
    set_title_text: ({ text }) => displays.setTitle({ title: readText(text), subtitle, ...times }),
    clear_titles({ reset }) {
      if (reset) times = TITLE_TIMES;
      subtitle = undefined;
      displays.setTitle(undefined);
    },
  };
}

function scoreboardHandlers(displays: ReceivedDisplays): PacketHandlers {
  const scoreboard = new Scoreboard();
  const handler =
    (change: keyof Omit<Scoreboard, 'sidebar'>) =>
    (fields: Fields): void => {
      scoreboard[change](fields);
      displays.setSidebarLazily(() => scoreboard.sidebar);
    };
  return {
    scoreboard_objective: handler('setObjective'),
    scoreboard_display_objective: handler('setDisplay'),
    scoreboard_score: handler('setScore'),
    reset_score: handler('resetScore'),
    teams: handler('setTeam'),
  };
}

function playerListHandlers(displays: ReceivedDisplays): PacketHandlers {
  const players = new Map<string, { readonly name: Text; listed: boolean; displayName?: Text | undefined }>();
  const update = (uuids: readonly string[]): void =>
    displays.setListedPlayers(
      uuids.map((uuid) => {
        const player = players.get(uuid);
        return [uuid, player?.listed ? (player.displayName ?? player.name) : undefined];
      }),
    );
  return {
    player_info({ action, data }) {
      const {
        add_player: adds,
        update_listed: lists,
        update_display_name: renames,
      } = action as Record<string, boolean>;
      if (!adds && !lists && !renames) return;
      const entries = data as { uuid: string; player?: { name: string }; listed?: number; displayName?: unknown }[];
      for (const { uuid, player: profile, listed, displayName } of entries) {
        if (adds && !players.has(uuid)) players.set(uuid, { name: Text.of(profile?.name), listed: false });
        const player = players.get(uuid);
        if (player && lists) player.listed = Boolean(listed);
        if (player && renames) player.displayName = displayName ? readText(displayName) : undefined;
      }
      update(entries.map(({ uuid }) => uuid));
    },
    player_remove({ players: uuids }) {
      for (const uuid of uuids as string[]) players.delete(uuid);
      update(uuids as string[]);
    },
    playerlist_header: ({ header, footer }) =>
      displays.setTabList({ header: readText(header), footer: readText(footer) }),
  };
}

/** Fills the displays of a client that has just joined, which begin empty. */
export function displayHandlers(client: MinecraftClient): PacketHandlers {
  ReceivedDisplays.forget(client);
  const displays = ReceivedDisplays.of(client);
  return {
    ...titleHandlers(displays),
    ...scoreboardHandlers(displays),
    ...playerListHandlers(displays),
    action_bar: ({ text }) => displays.setActionBar(readText(text)),
    boss_bar(fields) {
      const uuid = fields.entityUUID as string;
      const bar = displays.bossBarsByUuid.get(uuid);
      if (fields.action === REMOVE_BAR) displays.setBossBar(uuid, undefined);
      else if (bar || fields.action === ADD_BAR) displays.setBossBar(uuid, changedBar(bar, fields));
    },
    system_chat({ content, isActionBar }) {
      if (isActionBar) displays.setActionBar(readText(content));
    },
  };
}
