import { bus } from '@twillmc/core';
import { MeshingSession } from './viewer/meshing-session.js';
import type { Answer, Request } from './viewer/messages.js';

/**
 * Has this worker mesh for the `StructureViewer` that made it. Call it once, after your model loaders and plugins are
 * registered.
 *
 * @example
 * ModelLoadingPlugin.register(myPlugin);
 * serveViewer();
 */
export function serveViewer(): void {
  const session = new MeshingSession((answer, transfer = []) => postMessage(answer, { transfer }));
  bus.on('problem', (problem) => session.report(problem));
  addEventListener('message', ({ data }: MessageEvent<Request>) => session.take(data));
  postMessage({ type: 'started' } satisfies Answer);
}

// This file is also the script of the viewer's own workers, which have this name.
if ('WorkerGlobalScope' in globalThis && self.name === 'twill-viewer') serveViewer();
