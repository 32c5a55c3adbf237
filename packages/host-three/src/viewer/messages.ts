import type { LitStructureOptions, SectionBuffers, SectionPos, SpriteContents } from '@twillmc/block-models';
import type { NbtCompound } from '@twillmc/codec';
import type { BlockPos, Problem } from '@twillmc/core';
import type { ReadStructureOptions, StructureData } from '@twillmc/structures';

/** What a viewer is busy with, in the order of a load. */
export type ViewerStage = 'files' | 'models' | 'light' | 'meshes';

/** A file, which a worker gets without a copy. */
export interface NamedBlob {
  readonly name: string;
  readonly blob: Blob;
}

/** A changed block. */
export interface Edit {
  readonly pos: BlockPos;
  readonly state: string;
  readonly nbt: NbtCompound | undefined;
}

/** The first request to each worker. It meshes the sections of number `share` out of `shares`. */
export interface LoadRequest {
  readonly type: 'load';
  readonly packs: readonly NamedBlob[];
  readonly structure: NamedBlob | { readonly data: StructureData };
  readonly look: LitStructureOptions;
  readonly legacyBlocks: ReadStructureOptions['legacyBlocks'];
  /** For all workers together. */
  readonly maxQuads: number;
  readonly share: number;
  readonly shares: number;
}

/** What the page asks. Each request ends with one `done` or `failed`, in the order they were made. */
export type Request = LoadRequest | { readonly type: 'edit'; readonly edits: readonly Edit[] };

/** A meshed section. */
export interface MeshedSection {
  readonly section: SectionPos;
  readonly buffers: SectionBuffers;
}

/** What a worker says. Its sections use the last atlas that it sent. */
export type Answer =
  | { readonly type: 'started' }
  | { readonly type: 'progress'; readonly stage: ViewerStage; readonly fraction: number }
  | { readonly type: 'problem'; readonly problem: Problem }
  | { readonly type: 'structure'; readonly data: StructureData }
  | { readonly type: 'atlas'; readonly sprites: readonly SpriteContents[] }
  | { readonly type: 'sections'; readonly sections: readonly MeshedSection[] }
  | { readonly type: 'done' }
  | { readonly type: 'failed'; readonly code: string; readonly message: string };
