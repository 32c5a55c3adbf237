export { type ManagementServer, startManagementServer } from './listener/management-server.js';
export { checkManagementOptions, type ManagementLimits, type ManagementOptions } from './listener/options.js';
export { readOrCreateSecret } from './listener/secret.js';
export type { AccessListOptions, SaveSetting } from './lists/access-lists.js';
export { type EnforcedLists, enforceAccessLists } from './lists/enforce.js';
