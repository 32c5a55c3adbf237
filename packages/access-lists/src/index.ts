export type { AccessListOptions, EnforcedLists, SaveSetting } from './options.js';
