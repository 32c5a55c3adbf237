import { messageOf, report } from '@twillmc/core';
import { loadMods, type Mod } from '@twillmc/loader';
import type { MinecraftVersion } from '@twillmc/networking';
import { App } from './app.js';
import { mount } from './element.js';
import { nameInUrl } from './player-names.js';
import { Session } from './session.js';
import { PAGE_STYLES } from './theme.js';

/** What the server bundles into the page. */
export interface PlaygroundOptions {
  /** The mods, with their `main` and `client` entrypoints. */
  readonly mods: readonly Mod[];
  readonly minecraftVersion: MinecraftVersion;
  /** Names this version of the page's code. The page reloads when the server names another. */
  readonly build: string;
}

/**
 * Fills the document with the playground, runs the mods, and joins the server that served the page.
 *
 * @example
 * await startPlayground({ mods: [thirst], minecraftVersion: '1.21.4', build: '/playground.js' });
 */
export async function startPlayground(options: PlaygroundOptions): Promise<void> {
  const session = new Session(options, nameInUrl());
  document.adoptedStyleSheets = [PAGE_STYLES.styleSheet as CSSStyleSheet];
  document.body.append(mount(App, session));
  try {
    await loadMods(options.mods, { environment: 'client', minecraftVersion: options.minecraftVersion });
  } catch (cause) {
    report({ code: 'MOD_FAILED', message: `The page runs without mods: ${messageOf(cause)}`, cause });
  }
  session.connect();
}
