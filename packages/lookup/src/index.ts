export { ApiLookupMap, type LookupConstructor } from './api-lookup-map.js';
export { ApiProviderMap } from './api-provider-map.js';
export { type AnyApiClass, type ApiClass, ApiType, type ContextArgument } from './api-type.js';
export { BlockApiCache } from './block-api-cache.js';
export { BlockApiLookup, type BlockApiProvider, type BlockEntityApiProvider } from './block-api-lookup.js';
export { EntityApiLookup, type EntityApiProvider } from './entity-api-lookup.js';
export { ItemApiLookup, type ItemApiProvider } from './item-api-lookup.js';
