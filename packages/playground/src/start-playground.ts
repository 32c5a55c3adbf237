import { messageOf, report } from '@twillmc/core';
import { loadMods } from '@twillmc/loader';
import { App } from './app.js';
import { mount } from './element.js';
import { nameInUrl } from './player-names.js';
import type { PlaygroundOptions } from './playground-options.js';
import { Session } from './session.js';
import { PAGE_STYLES } from './theme.js';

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
