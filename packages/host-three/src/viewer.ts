export type { ViewerFile } from './viewer/files.js';
export type { ViewerStage } from './viewer/messages.js';
export { StructureViewer, type StructureViewerOptions, type ViewerContent } from './viewer/structure-viewer.js';
