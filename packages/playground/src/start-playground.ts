import { App } from './app.js';
import { mount } from './element.js';
import { LOADING_ID } from './page-files.js';
import { nameInUrl } from './player-names.js';
import type { PlaygroundOptions } from './playground-options.js';
import { Session } from './session.js';
import { PAGE_STYLES } from './theme.js';

/**
 * Fills the document with the playground, runs the mods, and joins the server that served the page. `twill dev` calls
 * this in the script that it bundles.
 *
 * @example
 * declare const mods: Mod[];
 * await startPlayground({ mods, minecraftVersion: '1.21.4', build: '/playground.js' });
 */
export async function startPlayground(options: PlaygroundOptions): Promise<void> {
  const session = new Session(options, nameInUrl());
  document.adoptedStyleSheets = [PAGE_STYLES.styleSheet as CSSStyleSheet];
  document.getElementById(LOADING_ID)?.remove();
  document.body.append(mount(App, session));
  await session.mods.load();
  session.connect();
}
