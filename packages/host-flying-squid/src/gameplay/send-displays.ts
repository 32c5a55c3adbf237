import type { ShownBossBar, ShownSidebar } from '@twillmc/game';
import { BOSS_BAR_COLORS, BOSS_BAR_STYLES, type DisplayReceiver, MAX_SIDEBAR_LINES } from '@twillmc/game/internal';
import { styledComponent } from '@twillmc/host-protocol/internal';
import { type Text, TextCodecs } from '@twillmc/text';
import { MINECRAFT_VERSION } from '../squid/library.js';
import type { VisitClient } from '../squid/visit-client.js';

const BAR = { add: 0, remove: 1, percent: 2, name: 3, style: 4, flags: 5 } as const;
const OBJECTIVE = { add: 0, remove: 1, update: 2 } as const;
const SIDEBAR_NAME = 'twill:sidebar';
const SIDEBAR_SLOT = 1;
const HIDDEN_NUMBERS = 0;

/** A text as this host's packets take it. */
export function componentOf(text: Text | string): object {
  return styledComponent(text, MINECRAFT_VERSION);
}

function differs(text: Text, previous: Text | undefined): boolean {
  const json = (one: Text): string => TextCodecs.toJsonString(one, MINECRAFT_VERSION);
  return text !== previous && (!previous || json(text) !== json(previous));
}

function flagsOf({ darkenSky, dragonMusic, thickenFog }: ShownBossBar): number {
  return Number(darkenSky) | (Number(dragonMusic) << 1) | (Number(thickenFog) << 2);
}

function changesOf(bar: ShownBossBar, previous: ShownBossBar | undefined): number[] {
  if (!previous) return [BAR.add];
  const changes: number[] = [];
  if (bar.percent !== previous.percent) changes.push(BAR.percent);
  if (differs(bar.name, previous.name)) changes.push(BAR.name);
  if (bar.color !== previous.color || bar.style !== previous.style) changes.push(BAR.style);
  if (flagsOf(bar) !== flagsOf(previous)) changes.push(BAR.flags);
  return changes;
}

function writeBossBar(client: VisitClient, entityUUID: string, bar: ShownBossBar, previous?: ShownBossBar): void {
  for (const action of changesOf(bar, previous)) {
    client.write('boss_bar', {
      entityUUID,
      action,
      title: action === BAR.add || action === BAR.name ? componentOf(bar.name) : undefined,
      health: bar.percent,
      color: BOSS_BAR_COLORS.indexOf(bar.color),
      dividers: BOSS_BAR_STYLES.indexOf(bar.style),
      flags: flagsOf(bar),
    });
  }
}

/** Each line is a score that shows a text in place of its holder. The hidden numbers only put them in order. */
function writeSidebar(client: VisitClient, { title, lines }: ShownSidebar, previous?: ShownSidebar): void {
  if (differs(title, previous?.title)) {
    const action = previous ? OBJECTIVE.update : OBJECTIVE.add;
    const look = { displayText: componentOf(title), type: 0, number_format: HIDDEN_NUMBERS };
    client.write('scoreboard_objective', { name: SIDEBAR_NAME, action, ...look });
  }
  if (!previous) client.write('scoreboard_display_objective', { position: SIDEBAR_SLOT, name: SIDEBAR_NAME });
  for (let row = 0; row < MAX_SIDEBAR_LINES; row++) {
    const line = lines[row];
    const previousLine = previous?.lines[row];
    const holder = `twill:line_${row}`;
    if (!line && previousLine) client.write('reset_score', { entity_name: holder, objective_name: SIDEBAR_NAME });
    if (!line || !differs(line, previousLine)) continue;
    const score = { itemName: holder, scoreName: SIDEBAR_NAME, value: MAX_SIDEBAR_LINES - row };
    client.write('scoreboard_score', { ...score, display_name: componentOf(line) });
  }
}

/** The game's packets for titles, boss bars, the sidebar and the tab list. */
export function displayPacketsOf(client: VisitClient): DisplayReceiver {
  return {
    setTitle(shown) {
      if (!shown) {
        client.write('clear_titles', { reset: true });
        return;
      }
      client.write('set_title_time', shown);
      // A client would keep the subtitle of the title before.
      client.write('set_title_subtitle', { text: componentOf(shown.subtitle ?? '') });
      client.write('set_title_text', { text: componentOf(shown.title) });
    },
    setBossBar(entityUUID, bar, previous) {
      if (bar) writeBossBar(client, entityUUID, bar, previous);
      else client.write('boss_bar', { entityUUID, action: BAR.remove });
    },
    setSidebar(sidebar, previous) {
      if (sidebar) writeSidebar(client, sidebar, previous);
      else client.write('scoreboard_objective', { name: SIDEBAR_NAME, action: OBJECTIVE.remove });
    },
    setTabList(tabList) {
      const header = componentOf(tabList?.header ?? '');
      const footer = componentOf(tabList?.footer ?? '');
      client.write('playerlist_header', { header, footer });
    },
  };
}
