import { messageOf, TwillError } from '@twillmc/core';
import type { Answer, Request } from './messages.js';

interface Port {
  send(request: Request): void;
  close(): void;
}

const WORKER_HINT =
  "Pass createWorker, with a script of your own that calls serveViewer from '@twillmc/host-three/viewer-worker'. " +
  'Or build that entry point as viewer-worker.js beside your bundle';

/** The page's end of one `MeshingSession`. If its worker does not start, the session runs on the page. */
export class MesherLink {
  readonly #onAnswer: (answer: Answer) => void;
  readonly #port: Promise<Port>;
  readonly #waiting: { resolve(): void; reject(error: Error): void }[] = [];
  #worker: Worker | undefined;
  /** Why it takes no more requests. */
  #closeReason: Error | undefined;

  constructor(createWorker: (() => Worker) | undefined, onAnswer: (answer: Answer) => void) {
    this.#onAnswer = onAnswer;
    this.#port = createWorker ? this.#startWorkerOrFallBack(createWorker) : this.#startOnPage();
  }

  /** Resolves when all that the request leads to has been answered. */
  request(request: Request): Promise<void> {
    if (this.#closeReason) return Promise.reject(this.#closeReason);
    this.#port
      .then((port) => {
        if (!this.#closeReason) port.send(request);
      })
      .catch((error) => this.close(error));
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }

  /** Stops its work, and rejects the requests that wait. */
  close(reason: Error): void {
    this.#closeReason ??= reason;
    this.#worker?.terminate();
    this.#port.then(
      (port) => port.close(),
      () => {},
    );
    for (const { reject } of this.#waiting.splice(0)) reject(reason);
  }

  #receive(answer: Answer): void {
    if (this.#closeReason) return;
    if (answer.type === 'done') this.#waiting.shift()?.resolve();
    else if (answer.type === 'failed') this.#waiting.shift()?.reject(new TwillError(answer.code, answer.message));
    else this.#onAnswer(answer);
  }

  async #startWorkerOrFallBack(createWorker: () => Worker): Promise<Port> {
    try {
      return await this.#startWorker(createWorker);
    } catch (error) {
      const message = `A worker did not start (${messageOf(error)}), so the page meshes. ${WORKER_HINT}`;
      this.#worker?.terminate();
      this.#receive({ type: 'problem', problem: { code: 'WORKER_FAILED', message } });
      return this.#startOnPage();
    }
  }

  #startWorker(createWorker: () => Worker): Promise<Port> {
    return new Promise((resolve, reject) => {
      const worker = createWorker();
      let hasStarted = false;
      this.#worker = worker;
      worker.addEventListener('message', ({ data }: MessageEvent<Answer>) => {
        hasStarted = true;
        resolve({ send: (request) => worker.postMessage(request), close: () => worker.terminate() });
        this.#receive(data);
      });
      worker.addEventListener('error', ({ message = 'its script could not be loaded' }) => {
        if (hasStarted) this.close(new TwillError('WORKER_FAILED', `A worker of the viewer failed: ${message}`));
        else reject(new Error(message));
      });
    });
  }

  async #startOnPage(): Promise<Port> {
    const { MeshingSession } = await import('./meshing-session.js');
    const session = new MeshingSession((answer) =>
      this.#receive(answer.type === 'structure' ? structuredClone(answer) : answer),
    );
    // The page and the session each change a structure of their own, as they do with a worker.
    return { send: (request) => session.enqueue(structuredClone(request)), close: () => session.close() };
  }
}
