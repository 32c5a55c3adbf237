import type { ConfigInstance } from '@twillmc/config';
import { css } from 'lit';
import { ConfigScreen } from './config-screen.js';
import { wordingOf } from './listing.js';

declare global {
  interface HTMLElementTagNameMap {
    'twill-config-screen': ConfigScreen;
  }
}

/** Options of {@link openConfigScreen}. */
export type ConfigScreenOptions = Partial<Pick<ConfigScreen, 'translator' | 'items'>>;

const DIALOG_STYLES = /* @__PURE__ */ css`
  dialog { width: min(48rem, 100vw); max-width: none; max-height: none; padding: 0; border: 0; border-radius: 12px; background: none; box-shadow: 0 12px 48px #0006; }
  dialog::backdrop { background: #0008; }
  twill-config-screen { height: min(50rem, 100dvh - 4rem); }
  @media (max-width: 40rem), (max-height: 30rem) {
    dialog { width: 100vw; border-radius: 0; }
    twill-config-screen { height: 100dvh; }
  }
`;

/**
 * Registers the element `<twill-config-screen>`, which is a {@link ConfigScreen}. Calling it again does nothing.
 *
 * @example
 * defineConfigScreen();
 * const element = document.createElement('twill-config-screen');
 */
export function defineConfigScreen(): void {
  if (!customElements.get('twill-config-screen')) customElements.define('twill-config-screen', ConfigScreen);
}

/**
 * Shows a config's screen in a modal dialog. It needs a web page.
 *
 * @param config - The instance to edit, such as `CONFIG.of(client)`.
 * @returns `true` once Done has saved, and `false` after Cancel or Escape.
 * @example
 * const CONFIG = defineConfig('quarry', { color: ConfigOption.color('gold') });
 * const saved = await openConfigScreen(CONFIG.of(client));
 */
export function openConfigScreen(config: ConfigInstance, options: ConfigScreenOptions = {}): Promise<boolean> {
  return showDialog(config, options);
}

/** The same, until `signal` aborts, which counts as Cancel. */
export async function showDialog(
  config: ConfigInstance,
  options: ConfigScreenOptions,
  signal?: AbortSignal,
): Promise<boolean> {
  defineConfigScreen();
  const screen = Object.assign(new ConfigScreen(), { config, translator: options.translator, items: options.items });
  const dialog = document.createElement('dialog');
  dialog.ariaLabel = `Settings: ${wordingOf(config.root, options.translator).name}`;
  dialog.append(screen);
  // A shadow root keeps the page's styles off the dialog.
  const holder = document.createElement('div');
  const root = holder.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [DIALOG_STYLES.styleSheet as CSSStyleSheet];
  root.append(dialog);
  // What is typed here is not for the page's shortcuts.
  holder.addEventListener('keydown', (event) => event.stopPropagation());
  document.body.append(holder);
  await screen.updateComplete;
  dialog.showModal();
  screen.addEventListener('close', (event) => dialog.close((event as CustomEvent).detail.saved ? 'saved' : ''));
  signal?.addEventListener('abort', () => dialog.close());
  if (signal?.aborted) dialog.close();
  await new Promise((resolve) => dialog.addEventListener('close', resolve));
  holder.remove();
  return dialog.returnValue === 'saved';
}
