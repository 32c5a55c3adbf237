import { type Notification, notification } from '../events/notification.js';

/** Fires when a chunk, entity, world or server has changes to save. */
export const MARKED_DIRTY: Notification<[target: object]> = /* @__PURE__ */ notification('MARKED_DIRTY');
