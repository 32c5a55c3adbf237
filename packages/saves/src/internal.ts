// What Twill's own packages share. It is no public API: it changes with them, in any release.
export {
  type CommitOutcome,
  type CommitPoint,
  commitPoints,
  type SharedCommit,
  type SharedWrite,
} from './commits/commit-point.js';
export { journals } from './commits/journal.js';
export { forEachLimited } from './for-each-limited.js';
export { forgetDatabase } from './records/database-mark.js';
export { LoadedTag, withUnreadable } from './records/loaded-tag.js';
export type { PlayerForm } from './records/player-form.js';
export { addRecordExtension, type RecordExtension } from './records/record-extension.js';
export { SHARED_PLAYER_KEY } from './records/shared-player.js';
