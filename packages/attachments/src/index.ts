export { type AttachmentBuilder, AttachmentRegistry } from './attachment-registry.js';
export { AttachmentTarget } from './attachment-target.js';
export type { AttachmentType, DefaultedAttachmentType } from './attachment-type.js';
export { AttachmentSync } from './sync/attachment-sync.js';
export { AttachmentSyncPredicate } from './sync/sync-predicate.js';
