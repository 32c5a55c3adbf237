import { bus } from '@twillmc/core';
import { MeshingSession } from './viewer/meshing-session.js';
import type { Answer, Request } from './viewer/messages.js';

/**
 * Makes this worker mesh for the `StructureViewer` that started it with `createWorker`. Call it once in the worker's
 * script, after registering your model loaders and plugins.
 *
 * @example
 * ColorProviderRegistry.register('demo:maple_leaves', () => 0xd9531e);
 * serveViewer();
 */
export function serveViewer(): void {
  const session = new MeshingSession((answer, transfer = []) => postMessage(answer, { transfer }));
  bus.on('problem', (problem) => session.report(problem));
  addEventListener('message', ({ data }: MessageEvent<Request>) => session.enqueue(data));
  postMessage({ type: 'started' } satisfies Answer);
}

// This file is also the script of the viewer's own workers, which have this name.
if ('WorkerGlobalScope' in globalThis && self.name === 'twill-viewer') serveViewer();
