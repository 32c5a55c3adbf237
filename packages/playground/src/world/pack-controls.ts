import { type CSSResult, css, html, nothing, type TemplateResult } from 'lit';
import type { PackStack } from './pack-stack.js';

/** The look of {@link renderPackControls}. */
export const PACK_STYLES: CSSResult = css`
  .packs { display: flex; flex-wrap: wrap; gap: 6px; }
  .packs > * { max-width: 100%; min-height: 28px; padding: 2px 10px; background: var(--glass); font-size: 12.5px; pointer-events: auto; }
  .packs span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .notice { padding: 6px 10px; font-size: 12.5px; overflow-wrap: anywhere; }
  .loading { position: absolute; top: 50%; left: 50%; display: grid; gap: 6px; width: min(280px, 80%); padding: 12px 16px; translate: -50% -50%; overflow-wrap: anywhere; }
  progress { width: 100%; accent-color: var(--accent); }
`;

/** The progress of a load. */
export function renderProgress(
  progress: { label: string; fraction: number | undefined } | undefined,
): TemplateResult | typeof nothing {
  if (!progress) return nothing;
  return html`<label class="loading glass">${progress.label}<progress max="1" value=${progress.fraction ?? nothing}></progress></label>`;
}

/** The button that adds a pack, one to remove each dropped file, and what went wrong. */
export function renderPackControls(packs: PackStack): TemplateResult {
  const choose = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (input.files?.length) packs.add([...input.files]);
    input.value = '';
  };
  const browse = (event: Event): void => ((event.currentTarget as Element).nextElementSibling as HTMLElement).click();
  return html`
    ${packs.notice ? html`<p class="notice glass bad" role="status">${packs.notice}</p>` : nothing}
    <div class="packs">
      <button title="A resource pack's zip, a mod's jar, your client jar or a structure file. You can also drop it on the page" @click=${browse}>Add a pack</button>
      <input type="file" accept=".zip,.jar,.nbt,.schem,.litematic" multiple hidden @change=${choose}>
      ${packs.dropped.map(
        (
          pack,
        ) => html`<button aria-label=${`Remove ${pack.name}`} title=${pack.metadata.description} @click=${() => packs.remove(pack)}>
          <span>${pack.name}</span>×
        </button>`,
      )}
      ${
        packs.structure
          ? html`<button aria-label=${`Remove ${packs.structure.file.name}`} @click=${() => packs.removeStructure()}>
            <span>${packs.structure.file.name}</span>×
          </button>`
          : nothing
      }
    </div>
  `;
}

/** Loads the files that are dropped anywhere on the page. `onHover` hears whether some are being held over it. */
export function acceptDrops(packs: PackStack, onHover: (isOver: boolean) => void): void {
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') === true;
  addEventListener('dragover', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    onHover(true);
  });
  addEventListener('dragleave', ({ relatedTarget }) => {
    if (!relatedTarget) onHover(false);
  });
  addEventListener('drop', (event) => {
    if (!event.dataTransfer || !hasFiles(event)) return;
    event.preventDefault();
    const folder = [...event.dataTransfer.items]
      .map((item) => item.webkitGetAsEntry())
      .find((entry) => entry?.isDirectory);
    if (folder) packs.notice = `${folder.name} is a folder. Drop it as a zip, or start twill dev with --pack`;
    else packs.add([...event.dataTransfer.files]);
    onHover(false);
  });
}
