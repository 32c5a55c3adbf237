export type { AccessListOptions, SaveSetting } from './access-lists.js';
export type { EnforcedLists } from './enforce.js';
