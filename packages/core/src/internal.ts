// What Twill's own packages share. It is no public API: it changes with them, in any release.
export { ownerOfListener } from './event-factory.js';
export { waitForMod } from './patience.js';
export { encodeLike } from './text/decode-text.js';
export { type Stopwatch, setStopwatch } from './timing.js';
