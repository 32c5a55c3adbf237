import { BlockPos } from '@twillmc/core';
import type { Entity } from '@twillmc/game';
import { css, html, nothing, type TemplateResult } from 'lit';
import { mount, PlaygroundElement } from '../element.js';
import { ItemIcons } from '../inventory/item-icons.js';
import { ControlsDialog } from '../play/controls-dialog.js';
import { PlayerInput } from '../play/player-input.js';
import { isFocusTaken } from '../shortcuts.js';
import { BASE_STYLES } from '../theme.js';
import { acceptDrops, PACK_STYLES, renderPackControls, renderProgress } from './pack-controls.js';
import { PackStack } from './pack-stack.js';
import { Pointer, type Target } from './pointer.js';
import { SCENE_PARTS } from './scene-parts.js';
import { StructurePreview } from './structure-preview.js';
import { Viewport } from './viewport.js';
import { WorldBlocks } from './world-blocks.js';

interface Parts {
  readonly viewport: Viewport;
  readonly packs: PackStack;
  readonly pointer: Pointer;
  readonly play: PlayerInput;
}

const BUILDING = { label: 'Building the world', fraction: undefined };

/** What is pointed at, as a command would name it. */
function describe({ block, entity }: Target): string {
  const words = block ? `${block.view.getBlockState(block.pos)} at ${BlockPos.key(block.pos)}` : `${entity?.type}`;
  return words.replace(/^minecraft:/, '');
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
      /* Clear of what mods show at the bottom. */
      .buttons { display: grid; grid-template-columns: auto auto; gap: 6px; }
      .buttons button { min-height: 28px; padding: 2px 10px; font-size: 12.5px; pointer-events: auto; }
      @media (pointer: coarse) { .buttons button { min-height: 40px; } }
      .crosshair { position: absolute; top: 50%; left: 50%; width: 18px; height: 18px; background: linear-gradient(#fff 0 0) center / 2px 100% no-repeat, linear-gradient(#fff 0 0) center / 100% 2px no-repeat; translate: -50% -50%; mix-blend-mode: difference; }
      .resume { position: absolute; top: calc(50% + 24px); left: 50%; padding: 4px 12px; translate: -50%; }
      @media (pointer: coarse) { .resume { display: none; } }
      code { padding: 3px 10px; }
      .cover { position: absolute; inset: 12px; display: grid; place-content: center; padding: 24px; font-size: 18px; text-align: center; }
      .drop { border: 2px dashed var(--accent); }
    `,
  ];

  protected override readonly topics = ['tick'] as const;
  #parts: Parts | undefined;
  #isDropping = false;
  #hasBeenBuilt = false;
  #controls: ControlsDialog | undefined;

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
    const { viewport, packs, pointer, play } = this.#parts;
    const { isCaptured } = play.mouse;
    const isBuilding = !this.#hasBeenBuilt && !packs.notice && this.session.state === 'connected';
    this.#controls ??= mount(ControlsDialog, this.session);
    return html`
      ${viewport.canvas}
      ${play.camera.isOn ? html`<div class="crosshair"></div>` : nothing}
      ${play.camera.isOn && !isCaptured && !isFocusTaken() ? html`<p class="resume glass">Click to play</p>` : nothing}
      <div class="corner">
        ${pointer.hovered ? html`<code class="glass">${describe(pointer.hovered)}</code>` : nothing}
        ${isCaptured ? nothing : html`${this.#renderButtons(play)}${renderPackControls(packs)}`}
      </div>
      ${this.#controls}
      ${renderProgress(packs.progress ?? (isBuilding ? BUILDING : undefined))}
      ${this.#isDropping ? html`<p class="cover drop glass">Drop a resource pack, a mod's jar, your client jar or a structure file</p>` : nothing}
    `;
  }

  #renderButtons(play: PlayerInput): TemplateResult {
    const { session } = this;
    const toggleDigging = (): void => {
      play.isDigging = !play.isDigging;
    };
    const toggleList = (): void => {
      session.showsTabList = !session.showsTabList;
    };
    return html`<div class="buttons">
      <button class=${play.camera.isOn ? '' : 'primary'} @click=${() => play.toggle()}>${play.camera.isOn ? 'Step out' : 'Play'}</button>
      <button title="Clicks break blocks and hit, as they do with Shift" aria-pressed=${play.isDigging} @click=${toggleDigging}>Dig</button>
      <button aria-pressed=${session.showsTabList} @click=${toggleList}>Players</button>
      <button @click=${() => this.#controls?.open()}>Controls</button>
    </div>`;
  }

  #start(): Parts | undefined {
    const { session } = this;
    const viewport = Viewport.create();
    if (!viewport) return undefined;
    viewport.canvas.tabIndex = 0;
    viewport.canvas.ariaLabel = 'The world. Drag to turn it, click to use, and shift-click to dig or hit';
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
    const others = (): Entity[] => {
      const { player } = session.client ?? {};
      return [...(player?.world.entities.values() ?? [])].filter((entity) => entity !== player && !entity.stack);
    };
    const pointer = new Pointer(viewport, [blocks, preview], others);
    const play = new PlayerInput(session, viewport, pointer, packs);
    viewport.onFrame((time) => {
      const hasWorldChanged = blocks.update(session.client?.player, packs.models, time);
      const hasChanged = preview.update(packs.structure?.blocks, packs.models, time) || hasWorldChanged;
      const isBuilt = !packs.progress && blocks.sections?.pendingSections === 0 && preview.isBuilt;
      this.#hasBeenBuilt ||= isBuilt;
      // Once it is idle, animations that keep the picture changing do not make it busy again.
      const isIdle = isBuilt && (this.ariaBusy === 'false' || (!hasChanged && viewport.isUpToDate));
      if (this.ariaBusy !== String(!isIdle)) this.ariaBusy = String(!isIdle);
      return hasChanged;
    });
    for (const part of SCENE_PARTS) part({ viewport, session, resources: packs.resources, pointer, play });
    return { viewport, packs, pointer, play };
  }
}
