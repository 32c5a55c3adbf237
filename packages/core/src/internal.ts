// What Twill's own packages share. It is no public API: it changes with them, in any release.
export { ownerOfListener } from './event-factory.js';
export { failureReporter, watchResult } from './guard.js';
export { blame, running } from './running.js';
export { encodeLike } from './text/decode-text.js';
export { type Stopwatch, setStopwatch, timed, timing } from './timing.js';
export { waitForMod } from './wait-for-mod.js';
