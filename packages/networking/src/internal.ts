export { resolveLimits } from './connection/limits.js';
export { findProfile, PROFILES, profileOf, type VersionProfile } from './wire/versions.js';
