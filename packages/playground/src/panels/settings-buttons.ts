import { ConfigRegistry, type ModConfig } from '@twillmc/config';
import { openConfigScreen } from '@twillmc/config-screen';
import { html, type TemplateResult } from 'lit';
import type { ModRow } from '../inspection/protocol.js';

/** A button for each of a mod's configs in which this page has an option. */
export function settingsButtons(mod: ModRow): TemplateResult | undefined {
  const instances = ConfigRegistry.getNamespaces()
    .filter((id) => id.split('/')[0] === mod.id)
    .map((id) => (ConfigRegistry.getConfig(id) as ModConfig).current)
    .filter(({ options }) => options.length > 0);
  if (instances.length === 0) return undefined;
  return html`${instances.map((instance) => {
    const label = instances.length === 1 ? 'Settings' : instance.root.name;
    return html`<button aria-label="${label} of ${mod.name}" @click=${() => openConfigScreen(instance)}>${label}</button>`;
  })}`;
}
