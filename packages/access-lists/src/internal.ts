// What Twill's own packages share. It is no public API: it changes with them, in any release.
export { type AccessLists, changeSetting } from './access-lists.js';
export { checkAccessLists } from './check.js';
export { accessListsOf } from './enforce.js';
export type { Ban, Operator, Person, Subject } from './entries.js';
export { ListError } from './list-error.js';
export type { ListFile } from './list-file.js';
export { findOnline } from './profiles.js';
export { MAX_TEXT_LENGTH, NIL_UUID, normalizeIp, normalizeUuid } from './values.js';
