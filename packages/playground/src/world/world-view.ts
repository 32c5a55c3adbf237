import { BlockPos } from '@twillmc/core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { PlaygroundElement } from '../element.js';
import { ItemIcons } from '../inventory/item-icons.js';
import { BASE_STYLES } from '../theme.js';
import { BlockPointer } from './block-pointer.js';
import { acceptDrops, PACK_STYLES, renderPackControls, renderProgress } from './pack-controls.js';
import { PackStack } from './pack-stack.js';
import { SCENE_PARTS } from './scene-parts.js';
import { StructurePreview } from './structure-preview.js';
import { Viewport } from './viewport.js';
import { WorldBlocks } from './world-blocks.js';

interface Parts {
  readonly viewport: Viewport;
  readonly packs: PackStack;
  readonly blocks: WorldBlocks;
  readonly pointer: BlockPointer;
}

/** The world in 3D. It has `aria-busy="false"` while the canvas shows all that has arrived. */
export class WorldView extends PlaygroundElement {
  static readonly tag = 'twill-world';
  static override styles = [
    BASE_STYLES,
    PACK_STYLES,
    css`
      :host { background: linear-gradient(light-dark(#9cc4ff, #141a3a), light-dark(#eef3ff, #33305a)); }
      canvas { width: 100%; height: 100%; outline-offset: -2px; pointer-events: auto; }
      .corner { position: absolute; bottom: 12px; left: 12px; display: grid; justify-items: start; gap: 6px; max-width: min(360px, 100% - 24px); }
      .dig { pointer-events: auto; }
      .dig[aria-pressed='true'] { box-shadow: inset 0 0 0 2px var(--accent); }
      code { padding: 3px 10px; }
      .cover { position: absolute; inset: 12px; display: grid; place-content: center; padding: 24px; font-size: 18px; text-align: center; }
      .drop { border: 2px dashed var(--accent); }
    `,
  ];

  protected override readonly topics = ['tick'] as const;
  #parts: Parts | undefined;
  #isDropping = false;
  #isDigging = false;

  /** Absent if the browser has no WebGL 2. */
  get viewport(): Viewport | undefined {
    return this.#parts?.viewport;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#parts ??= this.#start();
  }

  protected override render(): TemplateResult {
    if (!this.#parts)
      return html`<p class="cover muted">The 3D view needs WebGL 2, which this browser has turned off.</p>`;
    const { viewport, packs, pointer } = this.#parts;
    const { pos, view } = pointer.hovered ?? {};
    const state = pos && view?.getBlockState(pos);
    return html`
      ${viewport.canvas}
      <div class="corner">
        ${state ? html`<code class="glass">${state.toString().replace(/^minecraft:/, '')} at ${BlockPos.key(pos)}</code>` : nothing}
        <button class="dig" title="Clicks break blocks, as they do with Shift" aria-pressed=${this.#isDigging} @click=${this.#toggleDigging}>Dig</button>
        ${renderPackControls(packs)}
      </div>
      ${renderProgress(packs.progress)}
      ${this.#isDropping ? html`<p class="cover drop glass">Drop a resource pack, a mod's jar, your client jar or a structure file</p>` : nothing}
    `;
  }

  #toggleDigging(): void {
    this.#isDigging = !this.#isDigging;
    this.requestUpdate();
  }

  #start(): Parts | undefined {
    const { session } = this;
    const viewport = Viewport.create();
    if (!viewport) return undefined;
    viewport.canvas.tabIndex = 0;
    viewport.canvas.ariaLabel = 'The world. Drag to turn it, click a block to use it, and shift-click to dig it';
    const blocks = new WorldBlocks(viewport);
    const packs = new PackStack({
      minecraftVersion: session.options.minecraftVersion,
      maxAtlasSize: viewport.renderer.capabilities.maxTextureSize,
      onChange: () => this.requestUpdate(),
      onModels: (models, manager) => {
        session.icons = new ItemIcons(models, manager);
      },
      onStructureRemoved: () => blocks.returnToPlayer(),
    });
    acceptDrops(packs, (isOver) => {
      this.#isDropping = isOver;
    });
    // By the time a player is in the game, the mods have registered their models.
    session.changed.register((topic) => {
      if (topic === 'connection' && session.state === 'connected') packs.syncWithServer();
      if (topic === 'models') packs.reload();
    });

    const preview = new StructurePreview(viewport);
    const pointer = new BlockPointer(viewport, [blocks, preview], ({ blockPos, side }, { shiftKey }) => {
      if (shiftKey || this.#isDigging) session.client?.dig(blockPos);
      else session.client?.useBlock(blockPos, side);
    });
    viewport.onFrame((time) => {
      const hasWorldChanged = blocks.update(session.client?.player, packs.models, time);
      const hasChanged = preview.update(packs.structure?.blocks, packs.models, time) || hasWorldChanged;
      const isBuilt = !packs.progress && blocks.sections?.pendingSections === 0 && preview.isBuilt;
      // Once it is idle, animations that keep the picture changing do not make it busy again.
      const isIdle = isBuilt && (this.ariaBusy === 'false' || (!hasChanged && viewport.isUpToDate));
      if (this.ariaBusy !== String(!isIdle)) this.ariaBusy = String(!isIdle);
      return hasChanged;
    });
    for (const part of SCENE_PARTS) part(viewport, session, packs.resources);
    return { viewport, packs, blocks, pointer };
  }
}
