import type { NbtCompound } from '@twillmc/codec';

/** Adds tags to a compound. It may be called long after it was made. */
export type AddTags = (compound: NbtCompound) => NbtCompound;

/**
 * A module's own tags in what is saved of players, entities, block entities, chunks, worlds and the server. Without the
 * module they are kept as they are. A player's go to the shared store, if there is one.
 */
export interface RecordExtension {
  /** Gives an object what its saved compound holds. */
  read(holder: object, compound: NbtCompound): void;
  /** Takes an object's state now. */
  capture(holder: object): AddTags;
}

const extensions: RecordExtension[] = [];

/** Adds an extension for every server of the process, from the next object that loads. */
export function addRecordExtension(extension: RecordExtension): void {
  if (!extensions.includes(extension)) extensions.push(extension);
}

/** Lets every extension read its tags. */
export function readExtensions(holder: object, compound: NbtCompound): void {
  for (const extension of extensions) extension.read(holder, compound);
}

/** Takes the state that every extension has of an object. */
export function captureExtensions(holder: object): AddTags {
  const steps = extensions.map((extension) => extension.capture(holder));
  return (compound) => steps.reduce((tags, addTags) => addTags(tags), compound);
}
