import inspector from 'node:inspector';
import { Worker } from 'node:worker_threads';
import { messageOf, type Registration, report, Scope, TwillError } from '@twillmc/core';
import { ServerLifecycleEvents } from '@twillmc/game';

const BEAT_MILLISECONDS = 100;
const NAMED_AFTER = 5000;
const CULPRIT = 'twill.watchdog.culprit';

// It runs in a thread of its own, and is text so that it needs no file beside a bundle. Through the inspector it can
// interrupt the main thread and ask what that is running. It counts its own beats, so a laptop's sleep is no hang.
const WATCHER = `
const { workerData: { shared, beat, namedAfter, maxTickTime, question } } = require('node:worker_threads');
const say = (text) => require('node:fs').writeSync(2, text + '\\n');
function ask(then) {
  const session = new (require('node:inspector').Session)();
  session.connectToMainThread();
  const finish = (answer) => { clearTimeout(timer); session.disconnect(); then(answer); then = () => {}; };
  const timer = setTimeout(finish, 2000, { place: '' });
  session.post('Runtime.evaluate', { expression: question, returnByValue: true }, (_, reply) =>
    finish(reply?.result.value ?? { place: '' }));
}
const describe = ({ mod }, time) =>
  (mod ? 'The mod "' + mod + '"' : 'Code') + ' has held the server for ' + time / 1000 + ' s';
let lastBeats, stalled = 0, isEnding = false;
setInterval(() => {
  const beats = Atomics.load(shared, 0);
  stalled = beats === lastBeats ? stalled + beat : 0;
  const time = stalled;
  lastBeats = beats;
  if (isEnding) return;
  if (maxTickTime > 0 && time >= maxTickTime && Atomics.load(shared, 1)) {
    isEnding = true;
    ask((culprit) => {
      say('error: ' + describe(culprit, time) + ', which is past max-tick-time. The process ends, and the world is as it was last saved' + culprit.place);
      process.kill(process.pid, 'SIGKILL');
    });
  } else if (time === namedAfter) {
    ask((culprit) => (culprit.mod || Atomics.load(shared, 1)) && say('warning: ' + describe(culprit, time) + culprit.place));
  }
}, beat);`;

/** Options of {@link startWatchdog}. */
export interface WatchdogOptions {
  /** The milliseconds after which the process is ended, once a server has started. Default: 0, which is never. */
  readonly maxTickTime?: number;
}

/** Called on the main thread, in the middle of whatever holds it. */
function findCulprit(): { mod: string | undefined; place: string } {
  const frames = new Error().stack?.match(/^ +at (?!.*\bnode:).*:\d+.*/gm) ?? [];
  // The first two are this function and the inspector's call of it.
  const place = frames.slice(2, 5).map((frame) => `\n${frame}`);
  return { mod: Scope.current?.owner, place: place.join('') };
}

/**
 * Watches for a tick, or any other code, that never returns. After five seconds it names the mod and the line on
 * standard error. After `maxTickTime` it kills the process without saving, since the game is in the middle of a move.
 * It does nothing while a debugger can attach. `twill serve` and `twill dev` have one.
 *
 * @throws `INVALID_ARGUMENT` if `maxTickTime` is not a number.
 * @example
 * const watchdog = startWatchdog({ maxTickTime: 60_000 });
 */
export function startWatchdog({ maxTickTime = 0 }: WatchdogOptions = {}): Registration {
  if (typeof maxTickTime !== 'number' || Number.isNaN(maxTickTime))
    throw new TwillError('INVALID_ARGUMENT', `maxTickTime is a number of milliseconds, not ${maxTickTime}`);
  // A breakpoint looks like a hang.
  if (inspector.url() !== undefined) return Scope.track('watchdog', 'idle', () => {});

  // The beats so far, and whether a server has started.
  const shared = new Int32Array(new SharedArrayBuffer(8));
  const question = `globalThis[Symbol.for('${CULPRIT}')]()`;
  const workerData = { shared, beat: BEAT_MILLISECONDS, namedAfter: NAMED_AFTER, maxTickTime, question };
  Reflect.set(globalThis, Symbol.for(CULPRIT), findCulprit);
  const worker = new Worker(WATCHER, { eval: true, execArgv: [], workerData });
  worker.on('error', (cause) =>
    report({ code: 'HOST_FAILED', message: `The watchdog failed: ${messageOf(cause)}`, cause }),
  );
  worker.unref();
  const heartbeat = setInterval(() => Atomics.add(shared, 0, 1), BEAT_MILLISECONDS / 2).unref();
  const started = ServerLifecycleEvents.SERVER_STARTED.register(() => void Atomics.store(shared, 1, 1));
  return Scope.track('watchdog', `${maxTickTime} ms`, () => {
    started.dispose();
    void worker.terminate().then(() => clearInterval(heartbeat));
  });
}
