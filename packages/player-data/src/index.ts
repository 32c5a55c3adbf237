export { PlayerDataStore, type PlayerWithData } from './player-data-store.js';
export { type PlayerVariable, SchemaManager, type VariableDefinition } from './schema-manager.js';
export { type PlayerDataType, TypeRegistry } from './type-registry.js';
