import type { Text } from '@twillmc/text';

/** The colour of a boss bar. */
export type BossBarColor = 'pink' | 'blue' | 'red' | 'green' | 'yellow' | 'purple' | 'white';

/** How a boss bar is divided. */
export type BossBarStyle = 'progress' | 'notched_6' | 'notched_10' | 'notched_12' | 'notched_20';

/** The colours, in the order of their numbers. */
export const BOSS_BAR_COLORS: readonly BossBarColor[] = ['pink', 'blue', 'red', 'green', 'yellow', 'purple', 'white'];

/** The styles, in the order of their numbers. */
export const BOSS_BAR_STYLES: readonly BossBarStyle[] = [
  'progress',
  'notched_6',
  'notched_10',
  'notched_12',
  'notched_20',
];

/** A title in the middle of the screen. Its times are in ticks. */
export interface ShownTitle {
  readonly title: Text;
  readonly subtitle?: Text | undefined;
  readonly fadeIn: number;
  readonly stay: number;
  readonly fadeOut: number;
}

/** A bar at the top of the screen. */
export interface ShownBossBar {
  readonly name: Text;
  /** How full it is, from 0 to 1. */
  readonly percent: number;
  readonly color: BossBarColor;
  readonly style: BossBarStyle;
  readonly darkenSky: boolean;
  readonly dragonMusic: boolean;
  readonly thickenFog: boolean;
}

/** The box at the right of the screen. */
export interface ShownSidebar {
  readonly title: Text;
  readonly lines: readonly Text[];
}

/** The texts above and below the list of players. */
export interface ShownTabList {
  readonly header: Text;
  readonly footer: Text;
}

/** The way to one player's screen. `undefined` takes a thing away, and `previous` is what they have until now. */
export interface DisplayReceiver {
  setTitle(title: ShownTitle | undefined): void;
  setBossBar(uuid: string, bar: ShownBossBar | undefined, previous?: ShownBossBar): void;
  setSidebar(sidebar: ShownSidebar | undefined, previous?: ShownSidebar): void;
  setTabList(tabList: ShownTabList | undefined): void;
}

/** How long the action bar shows a text. */
export const ACTION_BAR_TICKS = 60;

/** The game's times for a title. */
export const TITLE_TIMES = { fadeIn: 10, stay: 70, fadeOut: 20 } as const;

/** The most lines that a sidebar shows. */
export const MAX_SIDEBAR_LINES = 15;
