/** Starts the viewer's own worker. Bundlers look for just this expression, and this file stays beside the script. */
export function createDefaultWorker(): Worker {
  return new Worker(new URL('./viewer-worker.js', import.meta.url), { type: 'module', name: 'twill-viewer' });
}
