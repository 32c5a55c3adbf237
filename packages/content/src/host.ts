export { generateModels } from './pack/generated-models.js';
