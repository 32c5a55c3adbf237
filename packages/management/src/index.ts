export type { ClientInfo, MethodOptions } from './endpoints/method.js';
export type { ManagementNotification, NotificationOptions } from './endpoints/notification.js';
export { RpcError } from './endpoints/rpc-error.js';
export { Management, type ManagementNamespace } from './management.js';
