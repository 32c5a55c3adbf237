import type { ConfigInstance } from '@twillmc/config';
import { messageOf, report } from '@twillmc/core';
import type { Screen } from '@twillmc/game';
import { wordingOf } from './listing.js';
import { type ConfigScreenOptions, showDialog } from './open-config-screen.js';

/**
 * Creates a config's screen for `client.setScreen`, to open it from a key or a client command. In a page it is the
 * dialog of `openConfigScreen`. A bot or a test's client only holds it, as its `currentScreen`.
 *
 * @param config - The instance to edit, such as `CONFIG.of(client)`.
 * @example
 * const CONFIG = defineConfig('quarry', { color: ConfigOption.color('gold') });
 * client.setScreen(createConfigScreen(CONFIG.of(client)));
 */
export function createConfigScreen(config: ConfigInstance, options: ConfigScreenOptions = {}): Screen {
  let showing: AbortController | undefined;
  const screen: Screen = {
    title: wordingOf(config.root, options.translator).name,
    onDisplayed(client) {
      if (typeof document === 'undefined') return;
      showing = new AbortController();
      const { signal } = showing;
      void showDialog(config, options, signal)
        .catch((cause) => report({ code: 'SCREEN_FAILED', message: `${screen.title}: ${messageOf(cause)}`, cause }))
        .then(() => {
          if (!signal.aborted) client.setScreen(undefined);
        });
    },
    removed: () => showing?.abort(),
  };
  return screen;
}
