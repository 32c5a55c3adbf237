import { guard, type Identifier, type Registration } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import { RenderRegistry } from './render-registry.js';
import { vanillaSettings } from './vanilla-settings.js';

/** What the game decides about a block's look in code, and not in packs. */
export interface BlockRenderSettings {
  /** Whether the solid faces of its model's parts hide its neighbours' faces and darken their corners. */
  readonly occludes: boolean;
  /** Whether it darkens its neighbours' corners, if it fills its cell. Glass does not. */
  readonly darkensCorners: boolean;
  /** Whether it hides its faces against the same block, as glass does. */
  readonly hidesAgainstSelf: boolean;
  /** The light that it gives, from 0 to 15. A block that gives light is lit flat. */
  readonly luminance: number;
  /** How far its position may move it sideways, as it moves a flower: 0 to 0.25 blocks. */
  readonly horizontalOffset: number;
  /** How far its position may move it down, in blocks. */
  readonly verticalOffset: number;
  /** The fluid that shares its cell. */
  readonly fluid: Identifier | undefined;
}

type Override = (state: BlockState) => Partial<BlockRenderSettings> | undefined;

const overrides = /* @__PURE__ */ new RenderRegistry<Override>('render settings');

/** The settings of each block. The game's own blocks have theirs built in. */
export const BlockRenderSettings = {
  /**
   * Changes some settings of these blocks, for all their states or by state.
   *
   * @throws `DUPLICATE_ID` if one of the blocks already has registered settings, or `INVALID_IDENTIFIER` for a wrong
   * id.
   * @example
   * BlockRenderSettings.register('demo:crystal', { occludes: false });
   * BlockRenderSettings.register('demo:lamp', (state) => ({ luminance: state.get('lit') === 'true' ? 15 : 0 }));
   */
  register(
    blocks: Identifier | readonly Identifier[],
    settings: Partial<BlockRenderSettings> | ((state: BlockState) => Partial<BlockRenderSettings>),
  ): Registration {
    const role = `The render settings of ${[blocks].flat().join(', ')}`;
    return overrides.register(blocks, typeof settings === 'function' ? guard(settings, { role }) : () => settings);
  },
  /** The settings of a state. */
  get(state: BlockState): BlockRenderSettings {
    return { ...vanillaSettings(state), ...overrides.get(state.block)?.(state) };
  },
};
