export type { AccessListOptions, EnforcedLists, SaveSetting } from '@twillmc/access-lists';
export { enforceAccessLists } from '@twillmc/access-lists/node';
export {
  type ManagementListener,
  type ManagementListenerOptions,
  type ManagementServer,
  startManagementListener,
  startManagementServer,
} from './listener/management-server.js';
export { checkManagementOptions, type ManagementLimits, type ManagementOptions } from './listener/options.js';
export { readOrCreateSecret } from './listener/secret.js';
