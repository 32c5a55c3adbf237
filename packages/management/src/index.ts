export type { ClientInfo, ManagementMethodOptions } from './endpoints/method.js';
export type { ManagementNotification, ManagementNotificationOptions } from './endpoints/notification.js';
export { RpcError } from './endpoints/rpc-error.js';
export { Management, type ManagementNamespace } from './management.js';
