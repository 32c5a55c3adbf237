export { type ReadStructureOptions, readStructure } from './read-structure.js';
export {
  Structure,
  type StructureBlockEntity,
  type StructureData,
  type StructureEntity,
  type StructureFormat,
  type StructureOptions,
} from './structure.js';
